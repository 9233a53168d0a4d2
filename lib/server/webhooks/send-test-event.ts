import { queueDelivery } from "@/lib/server/audit/queue-event";
import type { Actor } from "@/lib/server/auth/actor";
import { changeWebhook, requireOn } from "./require-webhook";

export function sendTestEvent(actor: Actor, id: string): Promise<void> {
  return changeWebhook(actor, id, async (tx, webhook) => {
    requireOn(webhook);
    await queueDelivery(tx, id, "webhook.test", { actor: actor.label });
  });
}
