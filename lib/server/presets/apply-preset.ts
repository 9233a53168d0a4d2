import { applyPresetSchema } from "@/lib/schemas/presets";
import type { Actor } from "@/lib/server/auth/actor";
import type { Draft } from "@/lib/server/themes/get-draft";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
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
  const { preset, keepColors } = parseInput(applyPresetSchema, input);
  const { document } = await getPreset(actor, preset);
  return editDraft(
    actor,
    ref,
    (draft) => withPreset(draft, document, keepColors),
    expectedRevision,
  );
}
