import { lookupId } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import type { Transaction } from "@/lib/server/infra/database";
import type { Webhook } from "@/lib/server/infra/generated/client";
import { transaction } from "@/lib/server/infra/transaction";
import { AppError } from "@/lib/validation/errors";

export function noSuchWebhook(): never {
  throw new AppError("not_found", "There is no such webhook.");
}

/** Runs an admin's `change` on the webhook's latest row while no one else can change it. */
export async function changeWebhook<T>(
  actor: Actor,
  id: string,
  change: (tx: Transaction, webhook: Webhook) => Promise<T>,
): Promise<T> {
  requireAdmin(actor);
  return transaction(async (tx) => {
    const [webhook = noSuchWebhook()] = await tx.$queryRaw<Webhook[]>`
      SELECT * FROM "Webhook" WHERE id = ${lookupId(id)}::uuid FOR NO KEY UPDATE`;
    return change(tx, webhook);
  });
}

export function requireOn({ offReason }: Webhook): void {
  if (offReason) throw new AppError("conflict", "This webhook is off. Turn it on first.");
}

/** For the audit log. Only the host, since a path or a query often holds a token. */
export function nameOf({ url }: { url: string }): string {
  return `the webhook to ${new URL(url).host}`;
}
