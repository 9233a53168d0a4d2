import { type LockedField, lockedFields } from "@/lib/plans/locked-fields";
import type { Transaction } from "@/lib/server/infra/database";
import type { Theme } from "@/lib/server/infra/generated/client";
import { planOf } from "@/lib/server/plans/enforce-plan";
import type { ThemeDocument } from "@/lib/theme/document";
import { requireVersion } from "./versions";

/**
 * What `document` would bring to a theme against its partner's plan. Whatever the draft or the live
 * version has may stay. Nothing locked can enter a draft, so publishing one needs no check.
 */
export async function findLockedFields(
  tx: Transaction,
  theme: Theme,
  document: ThemeDocument,
): Promise<LockedField[]> {
  const plan = await planOf(tx, theme.partnerId);
  if (lockedFields(plan, document).length === 0) return [];
  const live = await requireVersion(tx, theme.id, theme.liveVersion);
  return lockedFields(plan, document, [theme.draft, live.document] as ThemeDocument[]);
}
