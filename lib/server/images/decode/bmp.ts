import { decode } from "bmp-ts";
import type { Pixels } from "@/lib/palette/pixels";
import { checkPixelCount } from "@/lib/server/images/limits";

export function decodeBmp(bytes: Buffer): Pixels {
  checkPixelCount(Math.abs(bytes.readInt32LE(18)), Math.abs(bytes.readInt32LE(22)));
  const { data, width, height } = decode(bytes, { toRGBA: true });
  return opaqueIfAlphaUnused({ data, width, height });
}

/** Most bitmaps have no alpha channel, or leave it at zero and mean opaque. */
export function opaqueIfAlphaUnused(pixels: Pixels): Pixels {
  const { data } = pixels;
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 0) return pixels;
  for (let at = 3; at < data.length; at += 4) data[at] = 255;
  return pixels;
}
