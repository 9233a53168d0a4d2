import { DELIVERY_QUEUE } from "@/lib/server/audit/queue-event";
import { lookupId } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { enqueue } from "@/lib/server/infra/jobs";
import { AppError } from "@/lib/validation/errors";
import { changeWebhook, requireOn } from "./require-webhook";

/** Tries a delivery again now, under the same `webhook-id`. */
export function resendDelivery(actor: Actor, webhookId: string, deliveryId: string): Promise<void> {
  return changeWebhook(actor, webhookId, async (tx, webhook) => {
    requireOn(webhook);
    const id = lookupId(deliveryId);
    const { count } = await tx.webhookDelivery.updateMany({
      where: { id, webhookId },
      data: { status: "queued" },
    });
    if (count === 0) throw new AppError("not_found", "There is no such delivery.");
    await enqueue(tx, DELIVERY_QUEUE, { id });
  });
}
