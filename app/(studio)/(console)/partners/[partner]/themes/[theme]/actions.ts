"use server";

import { deletePalette } from "@/lib/server/palettes/delete-palette";
import type { Palette } from "@/lib/server/palettes/list-palettes";
import { savePalette } from "@/lib/server/palettes/save-palette";
import { type CompiledDraft, type Draft, withCompiledCss } from "@/lib/server/themes/get-draft";
import { type Published, publishTheme } from "@/lib/server/themes/publish-theme";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { saveDraft } from "@/lib/server/themes/save-draft";
import { asUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function saveDraftAction(
  ref: ThemeRef,
  draft: Draft,
): Promise<ActionResult<CompiledDraft>> {
  return asUser(async (actor) => withCompiledCss(await saveDraft(actor, ref, draft)));
}

export async function publishAction(
  ref: ThemeRef,
  revision: number,
): Promise<ActionResult<Published>> {
  return asUser((actor) => publishTheme(actor, ref, revision));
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
