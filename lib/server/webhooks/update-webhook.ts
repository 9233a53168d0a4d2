import { webhookSchema } from "@/lib/schemas/webhooks";
import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import { parseInput } from "@/lib/validation/errors";
import { changeWebhook, nameOf } from "./require-webhook";

/** Deliveries that are still waiting go to the new address. */
export function updateWebhook(actor: Actor, id: string, input: unknown): Promise<void> {
  return changeWebhook(actor, id, async (tx) => {
    const webhook = await tx.webhook.update({
      where: { id },
      data: parseInput(webhookSchema, input),
    });
    await record(tx, actor, { action: "webhook.changed", summary: `Changed ${nameOf(webhook)}` });
  });
}
