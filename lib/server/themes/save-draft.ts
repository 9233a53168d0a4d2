import { FIELD_FEATURES } from "@/lib/plans/locked-fields";
import { requireAssets } from "@/lib/server/assets/require-assets";
import { recordEdit } from "@/lib/server/audit/record-edit";
import type { Actor } from "@/lib/server/auth/actor";
import { toStored } from "@/lib/server/compiled-text/stored-form";
import type { Transaction } from "@/lib/server/infra/database";
import type { Prisma, Theme } from "@/lib/server/infra/generated/client";
import { refuseLocked } from "@/lib/server/plans/enforce-plan";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import { parseDocument, type ThemeDocument } from "@/lib/theme/document";
import { assetsOf } from "@/lib/theme/document/assets";
import { changedFields } from "@/lib/theme/document/edit";
import { mergePatch } from "@/lib/theme/document/merge-patch";
import type { Draft } from "./get-draft";
import { findLockedFields } from "./locked-fields";
import { changeTheme, type ThemeRef } from "./require-theme";

interface Uncompiled {
  partnerId: string;
  css: string;
}

/** Replaces the draft with what `edit` makes of it, or leaves it as it was if that is invalid. */
export async function editDraft(
  actor: Actor,
  ref: ThemeRef,
  edit: (current: ThemeDocument) => unknown,
  expectedRevision?: number,
): Promise<Draft> {
  const compiled = new Map([["", ""]]);
  // Only under the lock is it certain what the edit makes, and no lock may wait for the pool. So an
  // edit that brings new CSS lets go, has it compiled, and starts again.
  for (;;) {
    const outcome = await changeTheme(actor, ref, expectedRevision, (tx, theme) =>
      storeDraft(tx, actor, theme, edit(theme.draft as ThemeDocument), compiled),
    );
    if ("document" in outcome) return outcome;
    const { partnerId, css } = outcome;
    compiled.set(css, await runInPool(partnerId, "compileCustomCss", css));
  }
}

async function storeDraft(
  tx: Transaction,
  actor: Actor,
  theme: Theme,
  edited: unknown,
  compiled: Map<string, string>,
): Promise<Draft | Uncompiled> {
  const { id, partnerId, draft, draftRevision } = theme;
  const document = asStored(parseDocument(edited));
  const changed = changedFields(draft as ThemeDocument, document);
  if (changed.length === 0) return { document: draft as ThemeDocument, revision: draftRevision };
  if (changed.some((path) => path in FIELD_FEATURES)) {
    refuseLocked(...(await findLockedFields(tx, theme, document)));
  }

  const revision = draftRevision + 1;
  const data: Prisma.ThemeUpdateInput = { draft: document, draftRevision: revision };
  if (changed.includes("customCss")) {
    const css = document.customCss ?? "";
    const value = compiled.get(css);
    if (value === undefined) return { partnerId, css };
    data.compiledCss = toStored(css, { value });
  }
  // A file that the draft already names cannot have been deleted.
  const held = assetsOf(draft as ThemeDocument).map(({ name }) => name);
  const added = assetsOf(document).filter(({ name }) => !held.includes(name));
  await requireAssets(tx, partnerId, added);
  await tx.theme.update({ where: { id }, data });
  await recordEdit(tx, actor, theme, changed);
  return { document, revision };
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
