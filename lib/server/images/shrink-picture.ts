import sharp from "sharp";
import { toPixels, toSharp } from "./bitmap";
import { encodeWebp } from "./encode";
import { PHOTO_QUALITY } from "./prepare-picture";

/** Below this a lossy copy of artwork saves too little to be worth inexact colours. */
const SMALL_BYTES = 12 * 1024;
const ARTWORK_QUALITY = 90;

/** One of our own stored pictures, `width` pixels wide, as WebP. */
export async function shrinkPicture(stored: Uint8Array, width: number): Promise<Buffer> {
  const image = sharp(stored);
  const { format, hasAlpha } = await image.metadata();
  const pixels = await toPixels(image.resize({ width, kernel: "mitchell" }));
  if (format !== "png" && !hasAlpha) return (await encodeWebp(pixels, PHOTO_QUALITY)).bytes;

  const exact = await toSharp(pixels).webp({ lossless: true }).toBuffer();
  if (exact.length <= SMALL_BYTES) return exact;
  const { bytes } = await encodeWebp(pixels, ARTWORK_QUALITY);
  return bytes.length * 2 < exact.length ? bytes : exact;
}
