import { type Amounts, fillUpgradeUrl, type Lock, type Plan } from "@/lib/plans/plan";
import { MAX_DOMAINS } from "@/lib/schemas/domains";
import { MAX_THEMES } from "@/lib/schemas/themes";
import type { Transaction } from "@/lib/server/infra/database";
import { settings } from "@/lib/server/infra/settings";
import { AppError } from "@/lib/validation/errors";
import { describePlan, WITH_PRESETS } from "./find-plans";

/**
 * A partner's plan, with that partner in its upgrade link. It takes no lock: a change of plan looks
 * at nothing that the partner has, so work that overlaps one simply counts as done before it.
 */
export async function planOf(tx: Transaction, partnerId: string): Promise<Plan | null> {
  const partner = await tx.partner.findUnique({
    where: { id: partnerId },
    select: { slug: true, externalId: true, plan: { include: WITH_PRESETS } },
  });
  if (!partner?.plan) return null;
  const plan = describePlan(partner.plan);
  return { ...plan, upgradeUrl: plan.upgradeUrl && fillUpgradeUrl(plan.upgradeUrl, partner) };
}

/** The plan's limits, or the installation's where it sets none. */
export function limitsOf(plan: Plan | null): Amounts {
  return {
    domains: plan?.domains ?? MAX_DOMAINS,
    themes: plan?.themes ?? MAX_THEMES,
    storageBytes: (plan?.storageMb ?? settings().STORAGE_QUOTA_MB) * 1024 * 1024,
  };
}

/** Refuses if there is any lock. It binds admins too, whose keys often act for a partner. */
export function refuseLocked(...found: ((Lock & { path?: string }) | undefined)[]): void {
  const locks = found.filter((lock) => lock !== undefined);
  if (!locks[0]) return;
  const { feature, plan, upgradeUrl } = locks[0];
  const message = [...new Set(locks.map((lock) => lock.message))].join(" ");
  throw new AppError("not_in_plan", message, {
    issues: locks.flatMap(({ path, message }) => (path ? [{ path, message }] : [])),
    details: { feature, plan, upgradeUrl },
  });
}
