import type { ThemeDocument } from "./index";

export const IMAGE_SLOTS = [
  "logo",
  "logoDark",
  "mark",
  "favicon",
  "appleIcon",
  "maskableIcon",
  "socialCard",
  "emailLogo",
  "banner",
] as const;

/** A field of `brand` that a partner can fill with a picture of its own. */
export type ImageSlot = (typeof IMAGE_SLOTS)[number];

/** Every stored file that a document names, with the path of the field that names it. */
export function assetsOf({ brand, typography }: ThemeDocument): { path: string; name: string }[] {
  const images = [...IMAGE_SLOTS, "paletteSource" as const, "logoSource" as const].flatMap(
    (slot) => {
      const name = brand?.[slot];
      return name ? [{ path: `brand.${slot}`, name }] : [];
    },
  );
  const fonts = (typography?.uploads ?? []).map(({ file }, index) => ({
    path: `typography.uploads.${index}.file`,
    name: file,
  }));
  return [...images, ...fonts];
}
