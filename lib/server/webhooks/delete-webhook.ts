import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import { changeWebhook, nameOf } from "./require-webhook";

/** Deletes a webhook with its log and whatever was still waiting. */
export function deleteWebhook(actor: Actor, id: string): Promise<void> {
  return changeWebhook(actor, id, async (tx, webhook) => {
    await tx.webhook.delete({ where: { id } });
    await record(tx, actor, { action: "webhook.deleted", summary: `Deleted ${nameOf(webhook)}` });
  });
}
