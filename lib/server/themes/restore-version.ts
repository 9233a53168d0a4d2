import type { LockedField } from "@/lib/plans/locked-fields";
import type { Lock } from "@/lib/plans/plan";
import type { Actor } from "@/lib/server/auth/actor";
import { refuseLocked } from "@/lib/server/plans/enforce-plan";
import { hasUnpublishedChanges } from "@/lib/theme/diff";
import type { ThemeDocument } from "@/lib/theme/document";
import { listFields } from "@/lib/theme/document/labels";
import { resetDraft } from "./discard-draft";
import { findLockedFields } from "./locked-fields";
import { addVersion, type Published } from "./publish-theme";
import { changeTheme, type ThemeRef } from "./require-theme";
import { dropSchedule } from "./schedule-publish";
import { lookOf, storedLookOf } from "./stored-look";
import { requireVersion } from "./versions";

/**
 * Publishes an earlier version again as a new one, with the very tokens that it had. The draft
 * follows, unless it holds unpublished changes, which are never thrown away.
 */
export function restoreVersion(
  actor: Actor,
  ref: ThemeRef,
  number: unknown,
  { cancelSchedule = false } = {},
): Promise<Published> {
  return changeTheme(actor, ref, undefined, async (tx, theme) => {
    const restored = storedLookOf(await requireVersion(tx, theme.id, number));
    const locked = await findLockedFields(tx, theme, restored.document);
    refuseLocked(...locked.map(explain));
    const live = lookOf(await requireVersion(tx, theme.id, theme.liveVersion));
    if (!hasUnpublishedChanges(theme.draft as ThemeDocument, live.document)) {
      await resetDraft(tx, theme.id, restored);
    }
    if (cancelSchedule) await dropSchedule(tx, actor, theme);
    return addVersion(tx, actor, theme, restored);
  });
}

function explain({ path, ...lock }: LockedField): Lock {
  const message = `This version would bring back its ${listFields([path])}. ${lock.message}`;
  return { ...lock, message };
}
