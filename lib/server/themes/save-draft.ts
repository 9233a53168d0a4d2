import { requireAssets } from "@/lib/server/assets/require-assets";
import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import { compileCustomCss } from "@/lib/server/custom-css/compile";
import { parseDocument, type ThemeDocument } from "@/lib/theme/document";
import { assetsOf } from "@/lib/theme/document/assets";
import { changedFields } from "@/lib/theme/document/edit";
import { listFields } from "@/lib/theme/document/labels";
import { mergePatch } from "@/lib/theme/document/merge-patch";
import type { Draft } from "./get-draft";
import { changeTheme, type ThemeRef } from "./require-theme";

/** Replaces the draft with what `edit` makes of it, or leaves it as it was if that is invalid. */
export function editDraft(
  actor: Actor,
  ref: ThemeRef,
  edit: (current: ThemeDocument) => unknown,
  expectedRevision?: number,
): Promise<Draft> {
  return changeTheme(actor, ref, expectedRevision, async (tx, theme) => {
    const { id, name, partnerId, draft, draftRevision } = theme;
    const document = asStored(parseDocument(edit(draft as ThemeDocument)));
    const changed = changedFields(draft as ThemeDocument, document);
    if (changed.length === 0) return { document: draft as ThemeDocument, revision: draftRevision };

    compileCustomCss(document.customCss ?? "");
    await requireAssets(tx, partnerId, assetsOf(document));
    const revision = draftRevision + 1;
    await tx.theme.update({ where: { id }, data: { draft: document, draftRevision: revision } });
    const summary = `Edited the draft of the theme ${name}: ${listFields(changed)}`;
    await record(tx, actor, { action: "theme.edited", summary, partnerId });
    return { document, revision };
  });
}

export function saveDraft(actor: Actor, ref: ThemeRef, draft: Draft): Promise<Draft> {
  return editDraft(actor, ref, () => draft.document, Number(draft.revision));
}

export function patchDraft(
  actor: Actor,
  ref: ThemeRef,
  patch: unknown,
  expectedRevision?: number,
): Promise<Draft> {
  return editDraft(actor, ref, (current) => mergePatch(current, patch), expectedRevision);
}

/** Drops the undefined fields that a form leaves behind, as the database will. */
function asStored(document: ThemeDocument): ThemeDocument {
  return JSON.parse(JSON.stringify(document)) as ThemeDocument;
}
