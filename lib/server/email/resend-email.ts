import type { EmailTemplate } from "@/lib/schemas/email";
import { record } from "@/lib/server/audit/record";
import { isSuspended, lookupId, requirePartner } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { db, type Transaction } from "@/lib/server/infra/database";
import { enqueue } from "@/lib/server/infra/jobs";
import { consumeRateLimit } from "@/lib/server/infra/rate-limit";
import { settings } from "@/lib/server/infra/settings";
import { transaction } from "@/lib/server/infra/transaction";
import { AppError } from "@/lib/validation/errors";
import { type Delivery, readDelivery, RESENDABLE } from "./delivery";
import { STRANDED } from "./get-mail-status";
import { queueFor } from "./queues";
import { hasExpired, openMessage } from "./sealed-message";

/** Each needs a job, and all of them one transaction. */
const MOST_AT_ONCE = 500;

/** Queues a partner's failed mail again, with a fresh set of tries. */
export async function resendEmail(actor: Actor, partner: string, id: string): Promise<Delivery> {
  const { id: partnerId } = await requirePartner(actor, partner, "editor");
  const where = { id: lookupId(id), partnerId };
  await readDelivery(db(), where);
  const times = settings().MAIL_HOURLY_LIMIT;
  await consumeRateLimit(
    { name: "email-resend", times, seconds: 3600, what: "emails sent again" },
    partnerId,
  );
  return resend(actor, where.id);
}

/** The same for any mail, the studio's own included. */
export async function resendOutboxEmail(actor: Actor, id: string): Promise<Delivery> {
  requireAdmin(actor);
  return resend(actor, (await readDelivery(db(), { id: lookupId(id) })).id);
}

/** Queues the oldest of the mail that an outage made fail. What a recipient refused stays failed. */
export async function resendStrandedEmails(actor: Actor): Promise<{ queued: number }> {
  requireAdmin(actor);
  return transaction(async (tx) => {
    const stranded = await tx.email.findMany({
      where: STRANDED,
      select: { id: true },
      orderBy: { id: "asc" },
      take: MOST_AT_ONCE,
    });
    const queued = await requeue(
      tx,
      stranded.map(({ id }) => id),
    );
    if (queued > 0) {
      const summary = `Sent ${queued === 1 ? "a failed email" : `${queued} failed emails`} again`;
      await record(tx, actor, { action: "email.resent", summary });
    }
    return { queued };
  });
}

function resend(actor: Actor, id: string): Promise<Delivery> {
  return transaction(async (tx) => {
    const { partnerId, status, sealedMessage, createdAt } = await tx.email.findUniqueOrThrow({
      where: { id },
    });
    if (partnerId && (await isSuspended(tx, partnerId))) {
      throw new AppError("conflict", "A suspended partner cannot send email.");
    }
    if (status === "failed" && !sealedMessage) {
      throw new AppError("conflict", "This email's text is no longer kept. Send a new one.");
    }
    const message = openMessage(sealedMessage);
    if (status === "failed" && message && hasExpired(message, createdAt)) {
      throw new AppError("conflict", "This email's link has expired. Send a new one.");
    }
    if ((await requeue(tx, [id])) === 0) {
      throw new AppError("conflict", "Only an email that has failed can be sent again.");
    }
    await record(tx, actor, {
      action: "email.resent",
      summary: "Sent a failed email again",
      partnerId: partnerId ?? undefined,
    });
    return readDelivery(tx, { id });
  });
}

/** The update's condition lets only one of two requests at once add a job. */
async function requeue(tx: Transaction, ids: string[]): Promise<number> {
  const queued = await tx.email.updateManyAndReturn({
    where: { id: { in: ids }, ...RESENDABLE },
    data: { status: "queued", cause: null, cure: null, resumedAt: new Date() },
    select: { id: true, template: true },
  });
  for (const { id, template } of queued) {
    await enqueue(tx, queueFor(template as EmailTemplate), { id });
  }
  return queued.length;
}
