import sharp, { type Sharp } from "sharp";
import type { Pixels } from "@/lib/palette/pixels";
import type { Box, Size } from "./geometry";

// Each image is read once, and what libvips kept of it would count against the next one's memory.
sharp.cache(false);
sharp.concurrency(1);

export type Rgb = readonly [red: number, green: number, blue: number];

export function rgbToHex(color: Rgb): string {
  return `#${Buffer.from(color).toString("hex")}`;
}

export function toSharp({ data, width, height }: Pixels): Sharp {
  return sharp(data, { raw: { width, height, channels: 4 } });
}

export async function toPixels(image: Sharp): Promise<Pixels> {
  const { data, info } = await image
    .toColourspace("srgb")
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

/** `index` counts pixels, row by row. */
export function alphaAt({ data }: Pixels, index: number): number {
  return data[index * 4 + 3] ?? 0;
}

export function rgbAt({ data }: Pixels, index: number): Rgb {
  return [data[index * 4] ?? 0, data[index * 4 + 1] ?? 0, data[index * 4 + 2] ?? 0];
}

/** The largest difference in any one channel, 0 to 255. */
export function distanceAt({ data }: Pixels, index: number, color: Rgb): number {
  return Math.max(
    Math.abs((data[index * 4] ?? 0) - color[0]),
    Math.abs((data[index * 4 + 1] ?? 0) - color[1]),
    Math.abs((data[index * 4 + 2] ?? 0) - color[2]),
  );
}

export function colorDistance(a: Rgb, b: Rgb): number {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]));
}

export function meanColor({ data }: Pixels, indexes: number[] | Int32Array): Rgb {
  let [red, green, blue] = [0, 0, 0];
  for (const index of indexes) {
    red += data[index * 4] ?? 0;
    green += data[index * 4 + 1] ?? 0;
    blue += data[index * 4 + 2] ?? 0;
  }
  const mean = (sum: number): number => Math.round(sum / Math.max(1, indexes.length));
  return [mean(red), mean(green), mean(blue)];
}

export function opaqueShare(pixels: Pixels): number {
  const count = pixels.width * pixels.height;
  let opaque = 0;
  for (let index = 0; index < count; index++) if (alphaAt(pixels, index) >= 250) opaque++;
  return opaque / count;
}

export function crop(pixels: Pixels, { left, top, width, height }: Box): Pixels {
  const data = new Uint8Array(width * height * 4);
  for (let row = 0; row < height; row++) {
    const start = ((top + row) * pixels.width + left) * 4;
    data.set(pixels.data.subarray(start, start + width * 4), row * width * 4);
  }
  return { data, width, height };
}

/** For display: Mitchell's kernel is sharp without Lanczos's halo around flat shapes. */
export async function resize(pixels: Pixels, { width, height }: Size): Promise<Pixels> {
  if (width === pixels.width && height === pixels.height) return pixels;
  return toPixels(toSharp(pixels).resize(width, height, { fit: "fill", kernel: "mitchell" }));
}
