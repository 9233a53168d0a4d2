"use server";

import { refresh } from "next/cache";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { restoreVersion } from "@/lib/server/themes/restore-version";
import { asUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function restoreVersionAction(ref: ThemeRef, version: number): Promise<ActionResult> {
  return asUser((actor) => restoreVersion(actor, ref, version).then(refresh));
}
