import { addDays, dayOf, KEPT_DAYS } from "@/lib/schemas/usage";
import { db } from "@/lib/server/infra/database";
import type { Worker } from "@/lib/server/infra/jobs";

export async function pruneViews(): Promise<void> {
  const oldest = new Date(addDays(dayOf(Date.now()), 1 - KEPT_DAYS));
  await db().dailyViews.deleteMany({ where: { day: { lt: oldest } } });
}

export const USAGE_WORKERS: Worker[] = [
  { queue: { name: "views-prune" }, handle: pruneViews, cron: "47 3 * * *" },
];
