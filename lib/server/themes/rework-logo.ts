import { cropMark } from "@/lib/server/assets/crop-mark";
import { makeDarkLogos } from "@/lib/server/assets/make-dark-logos";
import type { Actor } from "@/lib/server/auth/actor";
import type { ThemeDocument } from "@/lib/theme/document";
import { withFields } from "@/lib/theme/document/edit";
import { logoSourceOf } from "@/lib/theme/document/with-logo";
import { AppError, parseInput } from "@/lib/validation/errors";
import { darkLogoSchema } from "@/lib/schemas/logos";
import type { Draft } from "./get-draft";
import { requireTheme, type ThemeRef } from "./require-theme";
import { editDraft } from "./save-draft";

export function chooseDarkLogo(
  actor: Actor,
  ref: ThemeRef,
  input: unknown,
  expectedRevision?: number,
): Promise<Draft> {
  return reworkLogo(actor, ref, "brand.logoDark", expectedRevision, async (source) => {
    const { style } = parseInput(darkLogoSchema, input);
    return (await makeDarkLogos(actor, ref.partner, source, [style]))[style];
  });
}

export function chooseMark(
  actor: Actor,
  ref: ThemeRef,
  input: unknown,
  expectedRevision?: number,
): Promise<Draft> {
  return reworkLogo(
    actor,
    ref,
    "brand.mark",
    expectedRevision,
    async (source) => (await cropMark(actor, ref.partner, source, input)).name,
  );
}

/** Puts in the draft an image made from its logo, unless that logo is replaced meanwhile. */
async function reworkLogo(
  actor: Actor,
  ref: ThemeRef,
  path: "brand.logoDark" | "brand.mark",
  expectedRevision: number | undefined,
  make: (source: string) => Promise<string>,
): Promise<Draft> {
  const { draft } = await requireTheme(actor, ref, "editor");
  const source = logoSourceOf(draft as ThemeDocument);
  if (!source) throw new AppError("conflict", "The draft has no logo. Upload one first.");
  const name = await make(source);
  const edit = (current: ThemeDocument): ThemeDocument => {
    if (logoSourceOf(current) === source) return withFields(current, { [path]: name });
    throw new AppError("conflict", "The draft's logo was just replaced. Try again.");
  };
  return editDraft(actor, ref, edit, expectedRevision);
}
