import { presetLock } from "@/lib/plans/plan";
import { applyPresetSchema } from "@/lib/schemas/presets";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { planOf, refuseLocked } from "@/lib/server/plans/enforce-plan";
import type { Draft } from "@/lib/server/themes/get-draft";
import { requireTheme, type ThemeRef } from "@/lib/server/themes/require-theme";
import { editDraft } from "@/lib/server/themes/save-draft";
import { withPreset } from "@/lib/theme/preset";
import { parseInput } from "@/lib/validation/errors";
import { getPreset } from "./find-presets";

/** Copies a preset's style into a draft. The editor does the same in the browser, undoably. */
export async function applyPreset(
  actor: Actor,
  ref: ThemeRef,
  input: unknown,
  expectedRevision?: number,
): Promise<Draft> {
  const { preset: slug, keepColors } = parseInput(applyPresetSchema, input);
  const { partnerId } = await requireTheme(actor, ref, "editor");
  const preset = await getPreset(actor, slug);
  refuseLocked(presetLock(await planOf(db(), partnerId), preset));
  return editDraft(
    actor,
    ref,
    (draft) => withPreset(draft, preset.document, keepColors),
    expectedRevision,
  );
}
