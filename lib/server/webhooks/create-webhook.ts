import { webhookSchema } from "@/lib/schemas/webhooks";
import { record } from "@/lib/server/audit/record";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { advisoryLock } from "@/lib/server/infra/database";
import { transaction } from "@/lib/server/infra/transaction";
import { AppError, parseInput } from "@/lib/validation/errors";
import { nameOf } from "./require-webhook";
import { newSecret } from "./signing";

/** Each one adds work to the transaction of every change that it listens for. */
const MOST_WEBHOOKS = 20;

/** The secret is shown only this once. */
export async function createWebhook(
  actor: Actor,
  input: unknown,
): Promise<{ id: string; secret: string }> {
  requireAdmin(actor);
  const settings = parseInput(webhookSchema, input);
  const { secret, sealedSecret } = newSecret();
  return transaction(async (tx) => {
    await advisoryLock(tx, "webhooks");
    if ((await tx.webhook.count()) >= MOST_WEBHOOKS) {
      throw new AppError("conflict", `There can be ${MOST_WEBHOOKS} webhooks. Delete one first.`);
    }
    const { id } = await tx.webhook.create({ data: { ...settings, sealedSecret } });
    await record(tx, actor, { action: "webhook.created", summary: `Added ${nameOf(settings)}` });
    return { id, secret };
  });
}
