import type { ImageSlot } from "./draw/brand";

/** In pixels. The favicon also holds smaller sizes; the email logo is shown at a third of its. */
export const BRAND_IMAGE_SIZES = {
  mark: { width: 256, height: 256 },
  favicon: { width: 48, height: 48 },
  icon192: { width: 192, height: 192 },
  icon512: { width: 512, height: 512 },
  appleIcon: { width: 180, height: 180 },
  maskableIcon: { width: 512, height: 512 },
  socialCard: { width: 1200, height: 630 },
  emailLogo: { width: 720, height: 216 },
} as const;

export type BrandImageKind = keyof typeof BRAND_IMAGE_SIZES;

/** The slots that a kind may read; others need not be loaded. */
export const BRAND_IMAGE_SLOTS: Record<BrandImageKind, readonly ImageSlot[]> = {
  mark: ["mark"],
  favicon: ["favicon", "mark"],
  icon192: ["mark"],
  icon512: ["mark"],
  appleIcon: ["appleIcon", "mark"],
  maskableIcon: ["maskableIcon", "mark"],
  socialCard: ["socialCard", "logo", "logoDark", "mark"],
  emailLogo: ["emailLogo", "logo", "mark"],
};
