import type { Plan } from "@/lib/plans/plan";
import { lookupName } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { db, type Transaction } from "@/lib/server/infra/database";
import type { Prisma } from "@/lib/server/infra/generated/client";
import { AppError } from "@/lib/validation/errors";

export const WITH_PRESETS = {
  presets: { select: { slug: true }, orderBy: { slug: "asc" } },
} satisfies Prisma.PlanInclude;

const WITH_COUNT = { ...WITH_PRESETS, _count: { select: { partners: true } } };

export interface ListedPlan extends Plan {
  /** How many partners are on it. */
  partners: number;
}

export function describePlan(row: Prisma.PlanGetPayload<{ include: typeof WITH_PRESETS }>): Plan {
  const { allPresets, presets, createdAt, ...plan } = row;
  return { ...plan, presets: allPresets ? null : presets.map(({ slug }) => slug) };
}

function withCount(found: Prisma.PlanGetPayload<{ include: typeof WITH_COUNT }>): ListedPlan {
  const { _count, ...row } = found;
  return { ...describePlan(row), partners: _count.partners };
}

/** Every plan, oldest first. A partner learns only of its own, from `getPartnerPlan`. */
export async function listPlans(actor: Actor): Promise<ListedPlan[]> {
  requireAdmin(actor, "read");
  const rows = await db().plan.findMany({ include: WITH_COUNT, orderBy: { createdAt: "asc" } });
  return rows.map(withCount);
}

export async function getPlan(
  actor: Actor,
  slug: string,
  tx: Transaction = db(),
): Promise<ListedPlan> {
  requireAdmin(actor, "read");
  const row = await tx.plan.findUnique({ where: { slug: lookupName(slug) }, include: WITH_COUNT });
  if (!row) throw new AppError("not_found", "There is no such plan.");
  return withCount(row);
}
