import sharp from "sharp";
import type { Pixels } from "@/lib/palette/pixels";

export const FORMS = ["PNG 512", "JPEG", "PNG 64"] as const;
export type Form = (typeof FORMS)[number];

/** The files that a partner might have of one logo: a good PNG, a JPEG on white, a tiny PNG. */
export async function renderForms(svg: Buffer): Promise<Record<Form, Buffer>> {
  const large = await renderPng(svg, 512);
  const margin = Math.round(512 * 0.15);
  const jpeg = await sharp(large)
    .flatten({ background: "white" })
    .extend({ top: margin, right: margin, bottom: margin, left: margin, background: "white" })
    .jpeg({ quality: 75 })
    .toBuffer();
  return { "PNG 512": large, JPEG: jpeg, "PNG 64": await renderPng(svg, 64) };
}

export async function decode(file: Buffer): Promise<Pixels> {
  const { data, info } = await sharp(file)
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

/** sharp draws an SVG at the size asked for, so nothing is resampled. */
function renderPng(svg: Buffer, longestEdge: number): Promise<Buffer> {
  return sharp(svg).resize(longestEdge, longestEdge, { fit: "inside" }).png().toBuffer();
}
