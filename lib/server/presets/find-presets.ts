import { type Plan, presetLock } from "@/lib/plans/plan";
import { lookupName } from "@/lib/server/auth/access";
import { type Actor, reachesEveryPartner } from "@/lib/server/auth/actor";
import { db, type Transaction } from "@/lib/server/infra/database";
import type { Prisma, Preset as Row } from "@/lib/server/infra/generated/client";
import { planOf, refuseLocked } from "@/lib/server/plans/enforce-plan";
import type { ThemeDocument } from "@/lib/theme/document";
import { AppError } from "@/lib/validation/errors";

export interface Preset {
  slug: string;
  name: string;
  description: string;
  document: ThemeDocument;
  isDefault: boolean;
  archived: boolean;
}

export function describePreset({
  slug,
  name,
  description,
  document,
  isDefault,
  archivedAt,
}: Row): Preset {
  return {
    slug,
    name,
    description,
    document: document as ThemeDocument,
    isDefault,
    archived: archivedAt !== null,
  };
}

/** Archived presets exist for admins alone. */
function visibleTo(actor: Actor): Prisma.PresetWhereInput {
  return reachesEveryPartner(actor) ? {} : { archivedAt: null };
}

/** A preset's document is all there is to it, so a partner's key reads only those in its plan. */
async function planOfKey(actor: Actor, tx: Transaction): Promise<Plan | null> {
  return actor.kind === "key" && actor.partnerId ? planOf(tx, actor.partnerId) : null;
}

export async function listPresets(actor: Actor): Promise<Preset[]> {
  const rows = await db().preset.findMany({
    where: visibleTo(actor),
    orderBy: { createdAt: "asc" },
  });
  const plan = await planOfKey(actor, db());
  return rows.filter((row) => !presetLock(plan, row)).map(describePreset);
}

export async function getPreset(
  actor: Actor,
  slug: string,
  tx: Transaction = db(),
): Promise<Preset> {
  const row = await tx.preset.findFirst({ where: { slug: lookupName(slug), ...visibleTo(actor) } });
  if (!row) throw new AppError("not_found", "There is no such preset.");
  refuseLocked(presetLock(await planOfKey(actor, tx), row));
  return describePreset(row);
}
