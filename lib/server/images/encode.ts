import type { Pixels } from "@/lib/palette/pixels";
import { opaqueShare, toSharp } from "./bitmap";

export interface EncodedImage {
  bytes: Buffer;
  width: number;
  height: number;
  extension: "png" | "jpg" | "webp";
}

/** Below this a lossy copy saves too little to be worth inexact colours. */
const SMALL_BYTES = 32 * 1024;

export function encodePng(pixels: Pixels): Promise<EncodedImage> {
  return toPng(pixels, 8);
}

/** Exact and quick rather than small, for what visitors never load. */
export function encodeSource(pixels: Pixels): Promise<EncodedImage> {
  return toPng(pixels, 2);
}

async function toPng(pixels: Pixels, compressionLevel: number): Promise<EncodedImage> {
  const bytes = await toSharp(pixels).png({ compressionLevel }).toBuffer();
  return { bytes, width: pixels.width, height: pixels.height, extension: "png" };
}

export async function encodeWebp(pixels: Pixels, quality: number): Promise<EncodedImage> {
  const bytes = await toSharp(pixels).webp({ quality, smartSubsample: true }).toBuffer();
  return { bytes, width: pixels.width, height: pixels.height, extension: "webp" };
}

/** Lossless for flat artwork, which is small that way; lossy where that at least halves it. */
export async function encodeArtwork(pixels: Pixels): Promise<EncodedImage> {
  const exact = await encodePng(pixels);
  if (exact.bytes.length <= SMALL_BYTES) return exact;
  const lossy = await encodeWebp(pixels, opaqueShare(pixels) === 1 ? 86 : 94);
  return lossy.bytes.length * 2 < exact.bytes.length ? lossy : exact;
}
