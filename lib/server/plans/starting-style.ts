import type { Plan } from "@/lib/plans/plan";
import type { Transaction } from "@/lib/server/infra/database";
import type { ThemeDocument } from "@/lib/theme/document";

/** What a new partner or theme starts from: the default preset, or else the first that is offered. */
export async function startingStyle(tx: Transaction, plan: Plan | null): Promise<ThemeDocument> {
  const preset = await tx.preset.findFirst({
    where: plan?.presets ? { slug: { in: plan.presets }, archivedAt: null } : { isDefault: true },
    orderBy: [{ isDefault: "desc" }, { createdAt: "asc" }],
  });
  return (preset?.document ?? {}) as ThemeDocument;
}
