import type { Pixels } from "@/lib/palette/pixels";
import { crop, resize, rgbToHex, toPixels, toSharp } from "@/lib/server/images/bitmap";
import { needsPlate, PLATES } from "@/lib/server/images/draw/plate";
import {
  elongation,
  gapBetween,
  grow,
  longestEdge,
  project,
  shrinkInside,
  square,
  unionOf,
  type Box,
} from "@/lib/server/images/geometry";
import { AppError } from "@/lib/validation/errors";
import { findContent, isTile, tileColor } from "./background";
import { trim } from "./cut-out";
import { findSymbol } from "./find-symbol";
import { fitMark } from "./frames";
import { forLight } from "./legibility";
import { pixelCount, type RegionMap } from "./regions";
import { removePaper } from "./remove-paper";
import { findShapes, type Shape } from "./shapes";
import { toneReader } from "./tone";
import { judgeVisibility } from "./visibility";

/** Around a symbol on its tile, as a share of the symbol. */
const TILE_MARGIN = 0.22;
const JUDGED_AT = square(256);
const MAX_LOST_SHARE = 0.04;

/** The square mark, if the logo has a symbol: found in `source`, and cut from `detailed`. */
export async function makeMark(
  source: Pixels,
  shapes: RegionMap<Shape>,
  detailed: Pixels,
): Promise<Pixels | undefined> {
  const color = elongation(source) > 1.1 ? tileColor(source) : undefined;
  const offTile = color && removePaper(source, color);
  if (offTile) {
    const logo = trim(offTile);
    const symbol = cutSymbol(logo, findShapes(logo), logo);
    return symbol && onTile(symbol, rgbToHex(color), TILE_MARGIN);
  }
  const symbol = cutSymbol(source, shapes, detailed);
  return symbol && finishMark(symbol);
}

/** The mark that a partner framed. On a coloured field it stays on a square of that colour. */
export function markFromBox(source: Pixels, box: Box): Promise<Pixels> {
  const color = tileColor(source);
  const cut = crop(forLight(source, findShapes(source)), box);
  if (!findContent(cut, color ?? "transparent")) {
    throw new AppError("invalid", "Nothing of the logo is in that area. Frame its symbol.");
  }
  return color ? onTile(cut, rgbToHex(color), 0) : finishMark(trim(cut));
}

/** A mark is shown on light and dark alike, so one that would lose a part on dark brings white. */
async function finishMark(symbol: Pixels): Promise<Pixels> {
  const mark = await fitMark(symbol);
  // One that would vanish altogether gets its plate when the icons are drawn.
  if (isTile(mark) || needsPlate(mark)) return mark;
  const small = await resize(mark, shrinkInside(mark, JUDGED_AT));
  const shapes = findShapes(small);
  const { free, endangered } = judgeVisibility(small, shapes, "dark");
  const read = toneReader("dark");
  const lost = [...endangered, ...free.filter(({ color }) => read(color).isLost)];
  const losesPart = pixelCount(lost) > pixelCount(shapes.regions) * MAX_LOST_SHARE;
  return losesPart ? onTile(mark, PLATES.light, TILE_MARGIN / 2) : mark;
}

/** The symbol's box, without the letters that reach into it. */
function cutSymbol(
  source: Pixels,
  { regions }: RegionMap<Shape>,
  detailed: Pixels,
): Pixels | undefined {
  const symbol = findSymbol(source, regions);
  if (!symbol?.length) return undefined;
  const kept = new Set(symbol);
  const box = project(grow(unionOf(symbol), 1, source), source, detailed);
  const cut = crop(detailed, box);
  const scale = detailed.width / source.width;
  for (const shape of regions) {
    if (kept.has(shape) || shape.members.length <= 4) continue;
    if (gapBetween(project(shape, source, detailed), box) > 2 * scale) continue;
    for (const index of shape.members) {
      // A little wider than the pixel, to take its anti-aliasing too.
      const x = ((index % source.width) - 1) * scale - box.left;
      const y = (Math.floor(index / source.width) - 1) * scale - box.top;
      erase(cut, grow({ left: x, top: y, width: 3 * scale, height: 3 * scale }, 0, cut));
    }
  }
  return trim(cut);
}

function erase({ data, width: rowLength }: Pixels, { left, top, width, height }: Box): void {
  for (let y = top; width > 0 && y < top + height; y++) {
    data.fill(0, (y * rowLength + left) * 4, (y * rowLength + left + width) * 4);
  }
}

async function onTile(symbol: Pixels, background: string, share: number): Promise<Pixels> {
  const mark = await fitMark(symbol);
  const margin = Math.round(longestEdge(mark) * share);
  const sides = { left: margin, right: margin, top: margin, bottom: margin };
  return fitMark(
    await toPixels(
      toSharp(mark)
        .flatten({ background })
        .extend({ ...sides, background }),
    ),
  );
}
