"use server";

import type { NewPlan, PlanChange } from "@/lib/schemas/plans";
import { createPlan } from "@/lib/server/plans/create-plan";
import { deletePlan } from "@/lib/server/plans/delete-plan";
import { updatePlan } from "@/lib/server/plans/update-plan";
import { changeAsUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function createPlanAction(input: NewPlan): Promise<ActionResult> {
  return changeAsUser((actor) => createPlan(actor, input));
}

export async function updatePlanAction(slug: string, change: PlanChange): Promise<ActionResult> {
  return changeAsUser((actor) => updatePlan(actor, slug, change));
}

export async function deletePlanAction(slug: string): Promise<ActionResult> {
  return changeAsUser((actor) => deletePlan(actor, slug));
}
