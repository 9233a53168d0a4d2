import { differenceCiede2000 } from "culori";
import sharp, { type Sharp } from "sharp";
import { extractPalette } from "@/lib/palette/extract";
import type { Pixels } from "@/lib/palette/pixels";

export const difference = differenceCiede2000();

export function hexes(pixels: Pixels): string[] {
  return extractPalette(pixels).map(({ hex }) => hex);
}

/** Renders SVG shapes laid out on 400 by 200, with real anti-aliasing. */
export function draw(shapes: string, width = 400): Promise<Pixels> {
  const size = `width="${width}" height="${width / 2}" viewBox="0 0 400 200"`;
  return toPixels(
    sharp(Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>${shapes}</svg>`)),
  );
}

export function ground(fill: string): string {
  return `<rect width="400" height="200" fill="${fill}"/>`;
}

export function disc(fill: string, x = 70, radius = 45): string {
  return `<circle cx="${x}" cy="100" r="${radius}" fill="${fill}"/>`;
}

/** Four letter Os, which need no font. */
export function lettering(stroke: string, weight = 12): string {
  const letter = (x: number): string => `<ellipse cx="${x}" cy="100" rx="22" ry="40"/>`;
  return `<g fill="none" stroke="${stroke}" stroke-width="${weight}">${[170, 230, 290, 350].map(letter).join("")}</g>`;
}

export async function asJpeg({ data, width, height }: Pixels): Promise<Pixels> {
  const image = sharp(data, { raw: { width, height, channels: 4 } });
  return toPixels(
    sharp(await image.flatten({ background: "white" }).jpeg({ quality: 75 }).toBuffer()),
  );
}

/** An image from a function that gives each pixel's red, green, blue and alpha. */
export function paint(
  width: number,
  height: number,
  pixelAt: (x: number, y: number) => number[],
): Pixels {
  const data = new Uint8ClampedArray(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) data.set(pixelAt(x, y), (y * width + x) * 4);
  }
  return { data, width, height };
}

export function colorsIn({ data }: Pixels): Set<string> {
  const bytes = Buffer.from(data);
  const colors = new Set<string>();
  for (let offset = 0; offset < bytes.length; offset += 4) {
    if (bytes[offset + 3]! > 0) colors.add(`#${bytes.toString("hex", offset, offset + 3)}`);
  }
  return colors;
}

async function toPixels(image: Sharp): Promise<Pixels> {
  const { data, info } = await image.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}
