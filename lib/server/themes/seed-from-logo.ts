import type { Swatch } from "@/lib/palette/extract";
import { suggestSeeds } from "@/lib/palette/seeds";
import { uploadLogo } from "@/lib/server/assets/upload-logo";
import type { Actor } from "@/lib/server/auth/actor";
import { withLogo, withSeeds } from "@/lib/theme/document/with-logo";
import type { Upload } from "@/lib/validation/uploads";
import type { Draft } from "./get-draft";
import { requireTheme, type ThemeRef } from "./require-theme";
import { editDraft } from "./save-draft";

/** What the editor does in the browser, for callers without one: logo and colours in the draft. */
export async function seedFromLogo(
  actor: Actor,
  ref: ThemeRef,
  upload: Upload,
): Promise<Draft & { palette: Swatch[]; warnings: string[] }> {
  await requireTheme(actor, ref, "editor");
  const { assets, palette, warnings } = await uploadLogo(actor, ref.partner, upload);
  const draft = await editDraft(actor, ref, (current) =>
    withSeeds(withLogo(current, assets), suggestSeeds(palette)),
  );
  return { ...draft, palette, warnings };
}
