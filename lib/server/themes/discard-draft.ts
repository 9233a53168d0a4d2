import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import type { Transaction } from "@/lib/server/infra/database";
import type { ThemeDocument } from "@/lib/theme/document";
import { changedFields } from "@/lib/theme/document/edit";
import { listFields } from "@/lib/theme/document/labels";
import type { Draft } from "./get-draft";
import { changeTheme, type ThemeRef } from "./require-theme";
import { type StoredLook, storedLookOf } from "./stored-look";
import { requireVersion } from "./versions";

/** Makes the draft the live version again. Saving `discarded` undoes that. */
export function discardDraft(
  actor: Actor,
  ref: ThemeRef,
  expectedRevision?: number,
): Promise<Draft & { discarded: ThemeDocument }> {
  return changeTheme(actor, ref, expectedRevision, async (tx, theme) => {
    const { id, name, partnerId } = theme;
    const discarded = theme.draft as ThemeDocument;
    const live = storedLookOf(await requireVersion(tx, id, theme.liveVersion));
    const changed = changedFields(live.document, discarded);
    if (changed.length === 0) {
      return { document: discarded, revision: theme.draftRevision, discarded };
    }
    const summary = `Discarded the draft of the theme ${name}: ${listFields(changed)}`;
    await record(tx, actor, { action: "theme.discarded", summary, partnerId });
    return { ...(await resetDraft(tx, id, live)), discarded };
  });
}

/** Copies a version over the draft of a theme that the transaction has locked. */
export async function resetDraft(
  tx: Transaction,
  themeId: string,
  { document, compiledCss }: StoredLook,
): Promise<Draft> {
  const { draftRevision } = await tx.theme.update({
    where: { id: themeId },
    data: {
      draft: document,
      compiledCss: compiledCss ?? undefined,
      draftRevision: { increment: 1 },
    },
  });
  return { document, revision: draftRevision };
}
