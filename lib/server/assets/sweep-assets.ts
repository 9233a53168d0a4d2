import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { enqueue, type Queue } from "@/lib/server/infra/jobs";
import { transaction } from "@/lib/server/infra/transaction";
import { daysAgo } from "@/lib/validation/days";
import { assetUses } from "./asset-uses";
import { discardUnused } from "./discard-assets";

export const UNUSED_DAYS = 30;
const PARTNERS_A_JOB = 100;
const SWEEPER: Actor = { kind: "operator", label: "Daily clean-up" };

export const SWEEPS: Queue<{ after?: string }> = {
  name: "sweep-assets",
  options: { retryLimit: 5, retryDelay: 10 * 60, expireInSeconds: 10 * 60 },
};

/** Sweeps a batch of partners and leaves the rest to the next job, so a restart loses little. */
export async function sweepAssets({ after }: { after?: string }): Promise<void> {
  const partners = await db().partner.findMany({
    where: { id: { gt: after }, assets: { some: {} } },
    select: { id: true },
    orderBy: { id: "asc" },
    take: PARTNERS_A_JOB,
  });
  for (const { id } of partners) await sweepPartner(id);
  if (partners.length < PARTNERS_A_JOB) return;
  await transaction((tx) => enqueue(tx, SWEEPS, { after: partners.at(-1)?.id }));
}

async function sweepPartner(partnerId: string): Promise<void> {
  const used = [...(await assetUses(db(), partnerId)).keys()];
  await db().asset.updateMany({
    where: { partnerId, name: { in: used }, unusedSince: { not: null } },
    data: { unusedSince: null },
  });
  await db().asset.updateMany({
    where: { partnerId, name: { notIn: used }, unusedSince: null },
    data: { unusedSince: new Date() },
  });
  const overdue = { unusedSince: { lt: daysAgo(UNUSED_DAYS) } };
  if (await db().asset.count({ where: { partnerId, ...overdue } })) {
    await discardUnused(SWEEPER, partnerId, overdue);
  }
}
