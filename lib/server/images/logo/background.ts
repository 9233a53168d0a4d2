import type { Pixels } from "@/lib/palette/pixels";
import { alphaAt, distanceAt, opaqueShare, rgbAt, type Rgb } from "@/lib/server/images/bitmap";
import { boundsOf, wholeOf, type Box } from "@/lib/server/images/geometry";

export type Background = Rgb | "transparent";

/** Alpha, or distance from the background, that is only noise from compression or a scanner. */
const CLEAR_ALPHA = 8;
const SAME_COLOR = 12;

/** What surrounds the artwork; undefined for a photograph or anything else without a surround. */
export function findBackground(pixels: Pixels): Background | undefined {
  const border = borderOf(pixels);
  const clear = border.filter((index) => alphaAt(pixels, index) <= CLEAR_ALPHA);
  if (clear.length > border.length * 0.02) return "transparent";

  const colors = border.map((index) => rgbAt(pixels, index));
  const median = (channel: 0 | 1 | 2): number =>
    Uint8Array.from(colors, (color) => color[channel]).sort()[colors.length >> 1] ?? 0;
  const color: Rgb = [median(0), median(1), median(2)];
  const shareOf = (indexes: number[]): number =>
    indexes.filter((index) => distanceAt(pixels, index, color) <= SAME_COLOR).length /
    indexes.length;
  // Artwork that was cropped tight touches the border, yet leaves some of the paper showing.
  return shareOf(border) >= (isPaper(color) ? 0.5 : 0.9) ? color : undefined;
}

/** White, or the off-white of a scan or a screenshot. */
export function isPaper(background: Background | undefined): background is Rgb {
  if (typeof background !== "object") return false;
  return Math.min(...background) >= 236 && Math.max(...background) - Math.min(...background) <= 10;
}

/** Whether the picture brings its own background, from edge to edge. */
export function isTile(pixels: Pixels): boolean {
  return opaqueShare(pixels) > 0.97;
}

/** A tile's background, if that is one flat colour. */
export function tileColor(pixels: Pixels): Rgb | undefined {
  const background = isTile(pixels) ? findBackground(pixels) : undefined;
  return background === "transparent" ? undefined : background;
}

export function isContent(pixels: Pixels, index: number, background: Background): boolean {
  if (alphaAt(pixels, index) <= CLEAR_ALPHA) return false;
  return background === "transparent" || distanceAt(pixels, index, background) > SAME_COLOR;
}

/** The box around everything that is not background; undefined for a blank picture. */
export function findContent(pixels: Pixels, background: Background): Box | undefined {
  return boundsOf(wholeOf(pixels), (x, y) => isContent(pixels, y * pixels.width + x, background));
}

function borderOf({ width, height }: Pixels): number[] {
  const border: number[] = [];
  for (let x = 0; x < width; x++) border.push(x, (height - 1) * width + x);
  for (let y = 1; y < height - 1; y++) border.push(y * width, y * width + width - 1);
  return border;
}
