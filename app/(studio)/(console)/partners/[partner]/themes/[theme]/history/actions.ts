"use server";

import { previewRestore, type RestorePreview } from "@/lib/server/themes/preview-restore";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { restoreVersion } from "@/lib/server/themes/restore-version";
import { asUser, changeAsUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function previewRestoreAction(
  ref: ThemeRef,
  version: number,
): Promise<ActionResult<RestorePreview>> {
  return asUser((actor) => previewRestore(actor, ref, version));
}

export async function restoreVersionAction(
  ref: ThemeRef,
  version: number,
  cancelSchedule: boolean,
): Promise<ActionResult> {
  return changeAsUser((actor) => restoreVersion(actor, ref, version, { cancelSchedule }));
}
