"use server";

import type { NewPreset, PresetChange } from "@/lib/schemas/presets";
import { createPreset } from "@/lib/server/presets/create-preset";
import { deletePreset } from "@/lib/server/presets/delete-preset";
import { updatePreset } from "@/lib/server/presets/update-preset";
import { asUser, changeAsUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function createPresetAction(
  input: NewPreset,
): Promise<ActionResult<{ slug: string }>> {
  return asUser((actor) => createPreset(actor, input));
}

export async function updatePresetAction(
  slug: string,
  change: PresetChange,
): Promise<ActionResult> {
  return changeAsUser((actor) => updatePreset(actor, slug, change));
}

export async function deletePresetAction(slug: string): Promise<ActionResult> {
  return changeAsUser((actor) => deletePreset(actor, slug));
}
