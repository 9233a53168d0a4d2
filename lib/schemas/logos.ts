import { z } from "zod";

export const DARK_LOGO_STYLES = ["automatic", "original", "white", "plate"] as const;

export type DarkLogoStyle = (typeof DARK_LOGO_STYLES)[number];

export const darkLogoSchema = z.strictObject({
  style: z
    .enum(DARK_LOGO_STYLES, `Choose one of: ${DARK_LOGO_STYLES.join(", ")}.`)
    .describe("Repainted where needed, unchanged, all white, or on a plate."),
});

/** The smallest side of a crop, as a share of the logo's. */
export const MIN_CROP = 0.02;

function share(least: number, description: string): z.ZodNumber {
  const message = `Give a share of the logo from ${least} to 1.`;
  return z.number(message).min(least, message).max(1, message).describe(description);
}

/** What reaches past the logo's edge is left out. */
export const markCropSchema = z.strictObject({
  left: share(0, "From the left edge, as a share of the logo's width."),
  top: share(0, "From the top edge, as a share of the logo's height."),
  width: share(MIN_CROP, "As a share of the logo's width."),
  height: share(MIN_CROP, "As a share of the logo's height."),
});

export type MarkCrop = z.infer<typeof markCropSchema>;
