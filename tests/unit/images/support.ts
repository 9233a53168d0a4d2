import { readFileSync } from "node:fs";
import { differenceCiede2000, wcagContrast } from "culori";
import sharp, { type Sharp } from "sharp";
import type { Pixels } from "@/lib/palette/pixels";
import { alphaAt, rgbAt, rgbToHex, toPixels } from "@/lib/server/images/bitmap";

export const RED = "#e03131";
export const DARK_PAGE = "#121316";

export function fixture(name: string): Buffer {
  return readFileSync(`tests/fixtures/logos/${name}`);
}

export function svg(body: string, attributes = 'viewBox="0 0 400 100"'): Buffer {
  return Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`);
}

export function disc(fill = RED): string {
  return `<circle cx="50" cy="50" r="50" fill="${fill}"/>`;
}

/** Five square letters O, 40 wide and 6 apart, from x = 130 to 354 and y = 25 to 75. */
export function lettering(fill: string): string {
  const letters = [130, 176, 222, 268, 314].map((x) => `M${x} 25h40v50h-40zm10 10v30h20v-30z`);
  return `<path fill="${fill}" d="${letters.join("")}"/>`;
}

export function onPaper(drawing: Buffer, background = "#fff"): Sharp {
  return sharp(drawing)
    .flatten({ background })
    .extend({ left: 60, right: 60, top: 60, bottom: 60, background });
}

export function solid(width: number, height: number, background = RED): Sharp {
  return sharp({ create: { width, height, channels: 3, background } });
}

export function decode(image: Buffer | { bytes: Buffer }): Promise<Pixels> {
  return toPixels(sharp(Buffer.isBuffer(image) ? image : image.bytes));
}

/** The colour at a place given as shares of the width and height, or "clear". */
export function colorAt(pixels: Pixels, x: number, y: number): string {
  const index = Math.floor(y * pixels.height) * pixels.width + Math.floor(x * pixels.width);
  return alphaAt(pixels, index) === 0 ? "clear" : rgbToHex(rgbAt(pixels, index));
}

/** How many opaque pixels have each colour. */
export function countColors(pixels: Pixels): Map<string, number> {
  const counts = new Map<string, number>();
  for (let index = 0; index < pixels.width * pixels.height; index++) {
    if (alphaAt(pixels, index) < 255) continue;
    const hex = rgbToHex(rgbAt(pixels, index));
    counts.set(hex, (counts.get(hex) ?? 0) + 1);
  }
  return counts;
}

export const difference = differenceCiede2000();

/** The share of all pixels that are opaque and within `tolerance` of a colour. */
export function shareOf(pixels: Pixels, color: string, tolerance = 0): number {
  const near = [...countColors(pixels)].filter(([hex]) => difference(hex, color) <= tolerance);
  return near.reduce((sum, [, count]) => sum + count, 0) / (pixels.width * pixels.height);
}

export function shareVisibleOn(pixels: Pixels, page: string): number {
  const visible = [...countColors(pixels)].filter(([hex]) => wcagContrast(hex, page) >= 3);
  return visible.reduce((sum, [, count]) => sum + count, 0) / (pixels.width * pixels.height);
}
