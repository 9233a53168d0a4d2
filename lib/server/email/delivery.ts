import { deliveryQuerySchema, type EmailStatus, type EmailTemplate } from "@/lib/schemas/email";
import type { Transaction } from "@/lib/server/infra/database";
import type { Prisma } from "@/lib/server/infra/generated/client";
import { paginate } from "@/lib/server/infra/paginate";
import { AppError, parseInput } from "@/lib/validation/errors";
import { containing, type Paged } from "@/lib/validation/listing";

/** A line of the delivery log. It never holds a mail's text, and so none of its links. */
export interface Delivery {
  id: string;
  /** The partner's slug; null for the studio's own mail. */
  partner: string | null;
  template: EmailTemplate;
  isTest: boolean;
  to: string;
  from: string | null;
  subject: string;
  /** The user or key that sent a message or a test. */
  queuedBy: string | null;
  status: EmailStatus;
  attempts: number;
  cause: string | null;
  /** Whether it failed and its text is still kept. */
  canResend: boolean;
  createdAt: Date;
  sentAt: Date | null;
}

const SHOWN = {
  omit: {
    awaitsErasure: true,
    sealedMessage: true,
    partnerId: true,
    themeId: true,
    isHeld: true,
    resumedAt: true,
    cure: true,
    triedAt: true,
  },
  include: { partner: { select: { slug: true } } },
} as const;

export const RESENDABLE = { status: "failed", sealedMessage: { not: null } } as const;

async function toDeliveries(
  client: Transaction,
  rows: Prisma.EmailGetPayload<typeof SHOWN>[],
): Promise<Delivery[]> {
  // Asked apart, so that a page of the log does not load each mail's text and attachments.
  const failed = rows.filter(({ status }) => status === "failed").map(({ id }) => id);
  const where = { id: { in: failed }, ...RESENDABLE };
  const kept = failed.length ? await client.email.findMany({ where, select: { id: true } }) : [];
  return rows.map(({ partner, template, ...row }) => ({
    ...row,
    partner: partner?.slug ?? null,
    template: template as EmailTemplate,
    canResend: kept.some(({ id }) => id === row.id),
  }));
}

export async function readDelivery(
  client: Transaction,
  where: Prisma.EmailWhereInput,
): Promise<Delivery> {
  const rows = await client.email.findMany({ where, take: 1, ...SHOWN });
  const [delivery] = await toDeliveries(client, rows);
  if (!delivery) throw new AppError("not_found", "There is no such email.");
  return delivery;
}

/** Newest first. */
export async function readDeliveries(
  client: Transaction,
  scope: Prisma.EmailWhereInput,
  query: unknown,
): Promise<Paged<Delivery>> {
  const { status, to, cursor, limit } = parseInput(deliveryQuerySchema, query);
  const where = { ...scope, status, to: to ? containing(to) : undefined, id: { lt: cursor } };
  const { items, nextCursor } = await paginate(
    { limit },
    {
      read: (range) =>
        client.email.findMany({ where, orderBy: { id: "desc" }, ...SHOWN, ...range }),
      cursorOf: ({ id }) => id,
    },
  );
  return { items: await toDeliveries(client, items), nextCursor };
}
