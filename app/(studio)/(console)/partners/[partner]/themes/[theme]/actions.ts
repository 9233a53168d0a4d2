"use server";

import type { Draft } from "@/lib/server/themes/get-draft";
import { type Published, publishTheme } from "@/lib/server/themes/publish-theme";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { saveDraft } from "@/lib/server/themes/save-draft";
import { asUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function saveDraftAction(ref: ThemeRef, draft: Draft): Promise<ActionResult<Draft>> {
  return asUser((actor) => saveDraft(actor, ref, draft));
}

export async function publishAction(
  ref: ThemeRef,
  revision: number,
): Promise<ActionResult<Published>> {
  return asUser((actor) => publishTheme(actor, ref, revision));
}
