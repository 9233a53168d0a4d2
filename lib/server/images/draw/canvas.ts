import sharp from "sharp";
import type { Pixels } from "@/lib/palette/pixels";
import { resize, toPixels } from "@/lib/server/images/bitmap";
import { fitInside, type Box, type Size } from "@/lib/server/images/geometry";

/** A picture, fitted into a box and centred there. */
export interface Placement {
  picture: Pixels;
  box: Box;
}

/** A box of `size` in the middle of `frame`. */
export function centered(size: Size, frame: Size): Box {
  return { left: (frame.width - size.width) / 2, top: (frame.height - size.height) / 2, ...size };
}

export function rectangle({ left, top, width, height }: Box, fill: string, radius = 0): string {
  return `<rect x="${left}" y="${top}" width="${width}" height="${height}" rx="${radius}" fill="${fill}"/>`;
}

/** Draws SVG shapes of our own making, then pictures. */
export async function paint(size: Size, shapes: string, ...places: Placement[]): Promise<Pixels> {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${size.width}" height="${size.height}">${shapes}</svg>`;
  const layers = places.map(async ({ picture, box }) => {
    const { data, width, height } = await resize(picture, fitInside(picture, box));
    return {
      input: Buffer.from(data.buffer, data.byteOffset, data.length),
      raw: { width, height, channels: 4 as const },
      left: Math.round(box.left + (box.width - width) / 2),
      top: Math.round(box.top + (box.height - height) / 2),
    };
  });
  return toPixels(sharp(Buffer.from(svg)).composite(await Promise.all(layers)));
}
