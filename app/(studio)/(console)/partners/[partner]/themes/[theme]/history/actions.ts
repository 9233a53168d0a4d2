"use server";

import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { restoreVersion } from "@/lib/server/themes/restore-version";
import { changeAsUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function restoreVersionAction(ref: ThemeRef, version: number): Promise<ActionResult> {
  return changeAsUser((actor) => restoreVersion(actor, ref, version));
}
