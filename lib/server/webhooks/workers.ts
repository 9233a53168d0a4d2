import { DELIVERY_QUEUE } from "@/lib/server/audit/queue-event";
import { db } from "@/lib/server/infra/database";
import type { Worker } from "@/lib/server/infra/jobs";
import { daysAgo } from "@/lib/validation/days";
import { deliverWebhook } from "./deliver-webhook";

const KEPT_DAYS = 30;

export async function pruneDeliveries(): Promise<void> {
  await db().webhookDelivery.deleteMany({
    where: { createdAt: { lt: daysAgo(KEPT_DAYS) } },
  });
}

export const WEBHOOK_WORKERS: Worker[] = [
  { queue: DELIVERY_QUEUE, handle: deliverWebhook, concurrency: 4 },
  { queue: { name: "webhook-prune" }, handle: pruneDeliveries, cron: "43 * * * *" },
];
