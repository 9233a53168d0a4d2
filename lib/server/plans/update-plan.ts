import { planChangeSchema } from "@/lib/schemas/plans";
import { record } from "@/lib/server/audit/record";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { parseInput } from "@/lib/validation/errors";
import { changePlans, requirePresets } from "./change-plans";
import { getPlan, type ListedPlan } from "./find-plans";

/** Changes what the plan's partners may add from now on. No portal changes. */
export async function updatePlan(actor: Actor, slug: string, input: unknown): Promise<ListedPlan> {
  requireAdmin(actor);
  const { presets, ...terms } = parseInput(planChangeSchema, input);
  return changePlans(async (tx) => {
    const where = { slug: (await getPlan(actor, slug, tx)).slug };
    const offer = presets !== undefined && {
      allPresets: !presets,
      presets: { set: await requirePresets(tx, presets) },
    };
    const { name } = await tx.plan.update({ where, data: { ...terms, ...offer } });
    await record(tx, actor, { action: "plan.changed", summary: `Changed the plan ${name}` });
    return getPlan(actor, slug, tx);
  });
}
