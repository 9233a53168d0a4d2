import sharp from "sharp";
import type { Pixels } from "@/lib/palette/pixels";

export const FORMS = ["PNG 512", "JPEG", "PNG 64"] as const;
export type Form = (typeof FORMS)[number];

/** The files that a partner might have of one logo: a good PNG, a JPEG on white, a tiny PNG. */
export async function renderForms(logo: Buffer): Promise<Record<Form, Buffer>> {
  const large = await renderPng(logo, 512);
  const margin = Math.round(512 * 0.15);
  const jpeg = await sharp(large)
    .flatten({ background: "white" })
    .extend({ top: margin, right: margin, bottom: margin, left: margin, background: "white" })
    .jpeg({ quality: 75 })
    .toBuffer();
  return { "PNG 512": large, JPEG: jpeg, "PNG 64": await renderPng(logo, 64) };
}

export async function decode(file: Buffer): Promise<Pixels> {
  const { data, info } = await sharp(file)
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

/** sharp draws an SVG at the size asked for, so only a raster is resampled. */
function renderPng(logo: Buffer, longestEdge: number): Promise<Buffer> {
  return sharp(logo).resize(longestEdge, longestEdge, { fit: "inside" }).png().toBuffer();
}
