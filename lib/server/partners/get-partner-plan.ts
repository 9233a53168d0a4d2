import type { Amounts, Plan } from "@/lib/plans/plan";
import { storageUse } from "@/lib/server/assets/storage-quota";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { limitsOf, planOf } from "@/lib/server/plans/enforce-plan";

export interface PartnerPlan {
  plan: Plan | null;
  limits: Amounts;
  used: Amounts;
}

export async function getPartnerPlan(actor: Actor, slug: string): Promise<PartnerPlan> {
  const { id: partnerId } = await requirePartner(actor, slug, "viewer");
  const [plan, domains, themes, { usedBytes }] = await Promise.all([
    planOf(db(), partnerId),
    db().domain.count({ where: { partnerId } }),
    db().theme.count({ where: { partnerId } }),
    storageUse(db(), partnerId),
  ]);
  return { plan, limits: limitsOf(plan), used: { domains, themes, storageBytes: usedBytes } };
}
