import { slugify } from "@/lib/routing/slug";
import { newPlanSchema } from "@/lib/schemas/plans";
import { record } from "@/lib/server/audit/record";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { AppError, fieldError, parseInput } from "@/lib/validation/errors";
import { changePlans, requirePresets } from "./change-plans";
import { getPlan, type ListedPlan } from "./find-plans";

const MAX_PLANS = 100;

/** Creates a plan, which allows whatever `input` does not limit. */
export async function createPlan(actor: Actor, input: unknown): Promise<ListedPlan> {
  requireAdmin(actor);
  const { slug: chosen, presets, ...terms } = parseInput(newPlanSchema, input);
  const slug = chosen || slugify(terms.name) || "plan";
  return changePlans(async (tx) => {
    if (await tx.plan.count({ where: { slug } })) {
      throw fieldError("conflict", "slug", `Another plan has the slug “${slug}”. Choose another.`);
    }
    if ((await tx.plan.count()) >= MAX_PLANS) {
      throw new AppError("conflict", `There can be ${MAX_PLANS} plans. Delete one first.`);
    }
    const connect = await requirePresets(tx, presets);
    await tx.plan.create({ data: { ...terms, slug, allPresets: !presets, presets: { connect } } });
    await record(tx, actor, { action: "plan.created", summary: `Created the plan ${terms.name}` });
    return getPlan(actor, slug, tx);
  });
}
