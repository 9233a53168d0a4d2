import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import { changeWebhook, nameOf } from "./require-webhook";
import { newSecret } from "./signing";

const OVERLAP_MS = 24 * 3_600_000;

/** Both secrets sign for a day, so that the receiver can switch without missing an event. */
export function replaceSecret(actor: Actor, id: string): Promise<{ secret: string }> {
  return changeWebhook(actor, id, async (tx, webhook) => {
    const { secret, sealedSecret } = newSecret();
    const oldSecretUntil = new Date(Date.now() + OVERLAP_MS);
    await tx.webhook.update({
      where: { id },
      data: { sealedSecret, sealedOldSecret: webhook.sealedSecret, oldSecretUntil },
    });
    const summary = `Replaced the secret of ${nameOf(webhook)}`;
    await record(tx, actor, { action: "webhook.rekeyed", summary });
    return { secret };
  });
}
