import { assignmentSchema } from "@/lib/schemas/plans";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { transaction } from "@/lib/server/infra/transaction";
import { holdPlan } from "@/lib/server/plans/hold-plan";
import { parseInput } from "@/lib/validation/errors";
import { describePartner, type PartnerSummary } from "./describe-partner";
import { lockPartner } from "./lock-partner";

/** A plan limits only what is added, so this deletes nothing and no visitor sees a change. */
export async function assignPlan(
  actor: Actor,
  slug: string,
  input: unknown,
): Promise<PartnerSummary> {
  const { id } = await requirePartner(actor, slug, "viewer");
  requireAdmin(actor);
  const { plan: planSlug } = parseInput(assignmentSchema, input);
  return transaction(async (tx) => {
    const plan = await holdPlan(tx, planSlug);
    const before = await lockPartner(tx, id);
    if (before.planSlug === planSlug) return describePartner(before);
    const partner = await tx.partner.update({ where: { id }, data: { planSlug } });
    await record(tx, actor, {
      action: "partner.plan_changed",
      summary: plan ? `Changed the plan to ${plan.name}` : "Removed the plan",
      partnerId: id,
      facts: { plan: planSlug, previousPlan: before.planSlug },
    });
    return describePartner(partner);
  });
}
