"use server";

import { deletePalette } from "@/lib/server/palettes/delete-palette";
import type { Palette } from "@/lib/server/palettes/list-palettes";
import { savePalette } from "@/lib/server/palettes/save-palette";
import { hideChecklist } from "@/lib/server/partners/checklist";
import { createShareLink, revokeShareLink } from "@/lib/server/previews/share-links";
import { discardDraft } from "@/lib/server/themes/discard-draft";
import { type CompiledDraft, type Draft, withCompiledCss } from "@/lib/server/themes/get-draft";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { saveDraft } from "@/lib/server/themes/save-draft";
import { cancelSchedule, schedulePublish } from "@/lib/server/themes/schedule-publish";
import { asUser, changeAsUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function saveDraftAction(
  ref: ThemeRef,
  draft: Draft,
): Promise<ActionResult<CompiledDraft>> {
  return asUser(async (actor) => withCompiledCss(actor, ref, await saveDraft(actor, ref, draft)));
}

export async function discardDraftAction(
  ref: ThemeRef,
  revision: number,
): Promise<ActionResult<CompiledDraft>> {
  return changeAsUser(async (actor) => {
    const { discarded, ...draft } = await discardDraft(actor, ref, revision);
    return withCompiledCss(actor, ref, draft);
  });
}

export async function publishAction(ref: ThemeRef, revision: number): Promise<ActionResult> {
  return changeAsUser((actor) => publishTheme(actor, ref, revision));
}

export async function scheduleAction(
  ref: ThemeRef,
  at: string,
  revision: number,
): Promise<ActionResult> {
  return changeAsUser((actor) => schedulePublish(actor, ref, { at }, revision));
}

export async function cancelScheduleAction(ref: ThemeRef): Promise<ActionResult> {
  return changeAsUser((actor) => cancelSchedule(actor, ref));
}

export async function shareAction(
  ref: ThemeRef,
  days: number,
): Promise<ActionResult<{ id: string; url: string }>> {
  return changeAsUser((actor) => createShareLink(actor, ref, { days }));
}

export async function unshareAction(ref: ThemeRef, id: string): Promise<ActionResult> {
  return changeAsUser((actor) => revokeShareLink(actor, ref, id));
}

export async function savePaletteAction(
  partner: string,
  palette: Omit<Palette, "id">,
): Promise<ActionResult<Palette>> {
  return asUser((actor) => savePalette(actor, partner, palette));
}

export async function deletePaletteAction(partner: string, id: string): Promise<ActionResult> {
  return asUser((actor) => deletePalette(actor, partner, id));
}

export async function hideChecklistAction(partner: string): Promise<ActionResult> {
  return changeAsUser((actor) => hideChecklist(actor, partner));
}
