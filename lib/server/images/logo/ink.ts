import type { Pixels } from "@/lib/palette/pixels";
import { alphaAt, rgbAt } from "@/lib/server/images/bitmap";
import { boundsOf, type Box } from "@/lib/server/images/geometry";
import { INK_ALPHA } from "./shapes";

export interface Gap {
  start: number;
  end: number;
}

export function widthOf({ start, end }: Gap): number {
  return end - start;
}

/** The runs of empty rows or columns that have ink on both sides. */
export function findGaps(logo: Pixels, box: Box, inRows: boolean): Gap[] {
  const gaps: Gap[] = [];
  const [from, length] = inRows ? [box.top, box.height] : [box.left, box.width];
  let lastInk: number | undefined;
  for (let at = from; at < from + length; at++) {
    const line = inRows ? { ...box, top: at, height: 1 } : { ...box, left: at, width: 1 };
    if (!inkIn(logo, line)) continue;
    if (lastInk !== undefined && at > lastInk + 1) gaps.push({ start: lastInk + 1, end: at });
    lastInk = at;
  }
  return gaps;
}

export function inkIn(logo: Pixels, box: Box): Box | undefined {
  return boundsOf(box, (x, y) => alphaAt(logo, y * logo.width + x) >= INK_ALPHA);
}

export function colorIn(logo: Pixels, box: Box): number[] {
  let [red, green, blue, count] = [0, 0, 0, 0];
  for (let y = box.top; y < box.top + box.height; y += 2) {
    for (let x = box.left; x < box.left + box.width; x += 2) {
      if (alphaAt(logo, y * logo.width + x) < INK_ALPHA) continue;
      const [r, g, b] = rgbAt(logo, y * logo.width + x);
      [red, green, blue, count] = [red + r, green + g, blue + b, count + 1];
    }
  }
  return [red, green, blue].map((sum) => sum / Math.max(1, count));
}
