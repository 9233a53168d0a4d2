import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import { changeWebhook, nameOf } from "./require-webhook";

/** What happens while a webhook is off is not kept for it. */
export function switchWebhook(actor: Actor, id: string, isOn: boolean): Promise<void> {
  return changeWebhook(actor, id, async (tx, webhook) => {
    const offReason = isOn ? null : `${actor.label} turned it off.`;
    await tx.webhook.update({ where: { id }, data: { offReason } });
    await record(tx, actor, {
      action: isOn ? "webhook.enabled" : "webhook.disabled",
      summary: `Turned ${isOn ? "on" : "off"} ${nameOf(webhook)}`,
    });
  });
}
