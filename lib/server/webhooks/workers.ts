import { DELIVERY_QUEUE } from "@/lib/server/audit/queue-event";
import { db } from "@/lib/server/infra/database";
import type { Worker } from "@/lib/server/infra/jobs";
import { deliverWebhook } from "./deliver-webhook";

const KEPT_MS = 30 * 86_400_000;

export async function pruneDeliveries(): Promise<void> {
  await db().webhookDelivery.deleteMany({
    where: { createdAt: { lt: new Date(Date.now() - KEPT_MS) } },
  });
}

export const WEBHOOK_WORKERS: Worker[] = [
  { queue: DELIVERY_QUEUE, handle: deliverWebhook, concurrency: 4 },
  { queue: { name: "webhook-prune" }, handle: pruneDeliveries, cron: "43 * * * *" },
];
