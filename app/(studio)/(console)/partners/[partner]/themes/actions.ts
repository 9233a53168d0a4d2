"use server";

import type { NewTheme } from "@/lib/schemas/themes";
import { createTheme } from "@/lib/server/themes/create-theme";
import { deleteTheme } from "@/lib/server/themes/delete-theme";
import { renameTheme } from "@/lib/server/themes/rename-theme";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { asUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function createThemeAction(
  slug: string,
  input: NewTheme,
): Promise<ActionResult<{ name: string }>> {
  return asUser((actor) => createTheme(actor, slug, input));
}

export async function renameThemeAction(
  ref: ThemeRef,
  input: { name: string },
): Promise<ActionResult<{ name: string }>> {
  return asUser((actor) => renameTheme(actor, ref, input));
}

export async function deleteThemeAction(ref: ThemeRef): Promise<ActionResult> {
  return asUser((actor) => deleteTheme(actor, ref));
}
