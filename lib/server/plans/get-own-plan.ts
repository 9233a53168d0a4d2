import type { Plan } from "@/lib/plans/plan";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { planOf } from "./enforce-plan";

/** For a page that shows what is locked. */
export async function getOwnPlan(actor: Actor, partner: string): Promise<Plan | null> {
  return planOf(db(), (await requirePartner(actor, partner, "viewer")).id);
}
