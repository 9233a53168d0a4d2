import type { Plan } from "@/lib/plans/plan";
import type { Transaction } from "@/lib/server/infra/database";
import { fieldError } from "@/lib/validation/errors";
import { describePlan, WITH_PRESETS } from "./find-plans";

/** The plan that a partner is being put on. It cannot be deleted until the transaction ends. */
export async function holdPlan(tx: Transaction, slug?: string | null): Promise<Plan | null> {
  if (!slug) return null;
  await tx.$executeRaw`SELECT FROM "Plan" WHERE slug = ${slug} FOR KEY SHARE`;
  const row = await tx.plan.findUnique({ where: { slug }, include: WITH_PRESETS });
  if (!row) throw fieldError("invalid", "plan", `There is no plan with the slug “${slug}”.`);
  return describePlan(row);
}
