import { DEFAULT_THEME } from "@/lib/routing/site";
import { newEmailSchema } from "@/lib/schemas/email";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor, KeyActor } from "@/lib/server/auth/actor";
import type { Transaction } from "@/lib/server/infra/database";
import { runIdempotent } from "@/lib/server/infra/idempotency";
import { transaction } from "@/lib/server/infra/transaction";
import { requireTheme } from "@/lib/server/themes/require-theme";
import { AppError, parseInput } from "@/lib/validation/errors";
import { compileMessage } from "./compile-message";
import { type Delivery, readDelivery } from "./delivery";
import { queueEmail } from "./queue-email";

/** Queues a general message in the partner's published look. */
export async function sendEmail(actor: Actor, partner: string, input: unknown): Promise<Delivery> {
  return transaction((await prepare(actor, partner, input)).queue);
}

/** The same, but a repeat with the same `key` queues nothing and gets the first answer. */
export async function sendEmailOnce(
  actor: KeyActor,
  partner: string,
  input: unknown,
  key: string,
): ReturnType<typeof runIdempotent> {
  const { partnerId, email, queue } = await prepare(actor, partner, input);
  return runIdempotent({ scope: `email ${actor.id} ${partnerId}`, key, input: email }, queue);
}

async function prepare(
  actor: Actor,
  partner: string,
  input: unknown,
): Promise<{ partnerId: string; email: object; queue: (tx: Transaction) => Promise<Delivery> }> {
  const { id: partnerId, suspendedAt } = await requirePartner(actor, partner, "editor");
  const email = parseInput(newEmailSchema, input);
  const { to, theme, attachments, ...content } = email;
  const { id: themeId } = await requireTheme(
    actor,
    { partner, theme: theme || DEFAULT_THEME },
    "editor",
  );
  const message = { ...(await compileMessage({ partnerId, themeId }, content)), attachments };

  async function queue(tx: Transaction): Promise<Delivery> {
    if (suspendedAt) throw new AppError("conflict", "A suspended partner cannot send email.");
    const { id } = await queueEmail(tx, { partnerId, themeId, to, message, queuedBy: actor.label });
    return readDelivery(tx, { id });
  }
  return { partnerId, email, queue };
}
