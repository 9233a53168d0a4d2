import { WEBHOOK_EVENTS } from "@/lib/schemas/webhooks";
import type { Transaction } from "@/lib/server/infra/database";
import { enqueue, type Queue } from "@/lib/server/infra/jobs";

/** The wait doubles from 5 seconds, with jitter, so the last try is one to two days after the first. */
export const DELIVERY_QUEUE: Queue<{ id: string }> = {
  name: "webhook",
  options: { retryLimit: 14, retryDelay: 5, retryBackoff: true, expireInSeconds: 60 },
};

export async function queueDelivery(
  tx: Transaction,
  webhookId: string,
  type: string,
  data: object,
): Promise<void> {
  const body = JSON.stringify({ type, timestamp: new Date(), data });
  const { id } = await tx.webhookDelivery.create({ data: { webhookId, type, body } });
  await enqueue(tx, DELIVERY_QUEUE, { id });
}

/** Tells the webhooks that listen for a change, if and only if its transaction commits. */
export async function queueEvent(
  tx: Transaction,
  type: string,
  partnerId: string,
  facts: object,
): Promise<void> {
  if (!Object.hasOwn(WEBHOOK_EVENTS, type)) return;
  // The lock keeps a webhook that is being deleted from failing the change on a foreign key.
  const listeners = await tx.$queryRaw<{ id: string }[]>`
    SELECT id FROM "Webhook" WHERE "offReason" IS NULL AND ${type} = ANY(events) FOR KEY SHARE`;
  if (listeners.length === 0) return;
  const partner = await tx.partner.findUniqueOrThrow({
    where: { id: partnerId },
    select: { slug: true, name: true, externalId: true },
  });
  for (const { id } of listeners) await queueDelivery(tx, id, type, { partner, ...facts });
}
