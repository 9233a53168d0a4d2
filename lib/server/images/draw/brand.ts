import type { Pixels } from "@/lib/palette/pixels";

export type ImageSlot =
  | "logo"
  | "logoDark"
  | "mark"
  | "favicon"
  | "appleIcon"
  | "maskableIcon"
  | "socialCard"
  | "emailLogo";

/** Each is `#rrggbb`. */
export interface BrandColors {
  primary: string;
  textOnPrimary: string;
  background: string;
  text: string;
  textMuted: string;
}

export interface Brand<Image = Pixels> {
  name: string;
  tagline?: string;
  colors: BrandColors;
  headingFont: string;
  /** Chooses between the Japanese, Korean and Chinese forms of a character. */
  language?: string;
  images: Partial<Record<ImageSlot, Image>>;
}
