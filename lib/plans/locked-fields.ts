import { type FieldPath, type ThemeDocument, withDefaults } from "@/lib/theme/document";
import { withFields } from "@/lib/theme/document/edit";
import { fontWarning } from "@/lib/theme/font-warnings";
import { type Feature, featureLock, type Lock, type Plan } from "./plan";

/** The fields of a theme that a plan can lock, with the feature that each needs. */
export const FIELD_FEATURES: Partial<Record<FieldPath, Feature>> = {
  customCss: "customCss",
  "typography.uploads": "ownFonts",
  "typography.stylesheetUrl": "ownFonts",
};

/** These serve nothing but fonts. A stylesheet from elsewhere can restyle the whole portal. */
const FONT_SERVICES = ["fonts.googleapis.com", "fonts.bunny.net", "use.typekit.net"];

export interface LockedField extends Lock {
  path: FieldPath;
}

/**
 * The fields in which `document` brings something that the plan leaves out. What one of `held`
 * already has is not new, which is how a theme keeps its look through a downgrade.
 */
export function lockedFields(
  plan: Plan | null,
  document: ThemeDocument,
  held: ThemeDocument[] = [],
): LockedField[] {
  const gains = (read: (from: ThemeDocument) => (string | undefined)[]): boolean =>
    read(document).some((value) => value?.trim() && !held.flatMap(read).includes(value));
  const locks = {
    customCss: gains(({ customCss }) => [customCss]) && featureLock(plan, "customCss"),
    "typography.uploads":
      gains(({ typography }) => typography?.uploads?.map(({ file }) => file) ?? []) &&
      featureLock(plan, "ownFonts"),
    "typography.stylesheetUrl":
      gains(({ typography }) => [typography?.stylesheetUrl]) &&
      stylesheetLock(plan, document.typography?.stylesheetUrl ?? ""),
  };
  return Object.entries(locks).flatMap(([path, lock]) =>
    lock ? [{ ...lock, path: path as FieldPath }] : [],
  );
}

function stylesheetLock(plan: Plan | null, url: string): Lock | undefined {
  const isFontService = URL.canParse(url) && FONT_SERVICES.includes(new URL(url).host);
  const css = isFontService ? undefined : featureLock(plan, "customCss");
  const advice = "Link to Google Fonts, Bunny Fonts or Adobe Fonts, or upload the font's files.";
  return featureLock(plan, "ownFonts") ?? (css && { ...css, message: `${css.message} ${advice}` });
}

/** A document with nothing that the plan leaves out. A font that loses its source is unset too. */
export function withoutLocked(plan: Plan | null, document: ThemeDocument): ThemeDocument {
  const locked = lockedFields(plan, document);
  if (locked.length === 0) return document;
  const unset = (from: ThemeDocument, paths: string[]): ThemeDocument =>
    withFields(from, Object.fromEntries(paths.map((path) => [path, undefined])));
  const rest = unset(
    document,
    locked.map(({ path }) => path),
  );
  const [before, after] = [withDefaults(document).typography, withDefaults(rest).typography];
  const lost = (["heading", "body", "mono"] as const).filter(
    (use) => fontWarning(after[use], after) && !fontWarning(before[use], before),
  );
  return unset(
    rest,
    lost.map((use) => `typography.${use}`),
  );
}
