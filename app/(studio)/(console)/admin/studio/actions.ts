"use server";

import { removeStudioLogo } from "@/lib/server/studio/change-logo";
import { renameStudio } from "@/lib/server/studio/rename-studio";
import { changeAsUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function renameStudioAction(input: { name: string }): Promise<ActionResult> {
  return changeAsUser((actor) => renameStudio(actor, input));
}

export async function removeStudioLogoAction(): Promise<ActionResult> {
  return changeAsUser(removeStudioLogo);
}
