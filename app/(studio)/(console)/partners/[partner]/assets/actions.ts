"use server";

import { deleteAsset } from "@/lib/server/assets/delete-asset";
import { changeAsUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function deleteAssetAction(slug: string, name: string): Promise<ActionResult> {
  return changeAsUser((actor) => deleteAsset(actor, slug, name));
}
