import type { Pixels } from "@/lib/palette/pixels";
import { alphaAt, colorDistance, type Rgb } from "@/lib/server/images/bitmap";
import { forNeighbours } from "./regions";
import { INK_ALPHA } from "./shapes";
import { toneReader, type Surface } from "./tone";
import type { Patch } from "./visibility";

/** Patches this close in colour, directly or through others, were printed with one ink. */
const SAME_INK = 30;
/** A smaller deviation from an ink's colour is noise, which repainting would magnify. */
const NOISE = 28;

export interface Ink {
  /** That of its largest patch. */
  color: Rgb;
  replacement: Rgb;
  patches: Patch[];
}

type Cluster = Omit<Ink, "replacement"> & { shades: Rgb[] };

/** An ink is judged once for all its patches, so no letter of a word is treated differently. */
export function findFaintInks(patches: Patch[], surface: Surface): Ink[] {
  const inks: Cluster[] = [];
  for (const patch of patches.toSorted((a, b) => b.members.length - a.members.length)) {
    const { color } = patch;
    const near = (distance: number): Cluster | undefined =>
      inks.find(({ shades }) => shades.some((shade) => colorDistance(shade, color) <= distance));
    // A thin stroke's colour is mixed with the paper's.
    let ink = near(SAME_INK) ?? (patch.isThin ? near(SAME_INK * 2) : undefined);
    if (!ink) inks.push((ink = { color, shades: [], patches: [] }));
    if (!near(SAME_INK / 3)) ink.shades.push(color);
    ink.patches.push(patch);
  }
  const read = toneReader(surface);
  return inks
    .filter(({ color }) => read(color).isFaint)
    .map((ink) => ({ ...ink, replacement: read(ink.color).replacement }));
}

/** Flat colour comes out flat, and a gradient keeps its direction. */
export function repaint(logo: Pixels, inks: Ink[]): Pixels {
  const data = new Uint8ClampedArray(logo.data);
  for (const { color, replacement, patches } of inks) {
    const paint = (target: number, from: number): void => {
      for (let channel = 0; channel < 3; channel++) {
        const deviation = (logo.data[from * 4 + channel] ?? 0) - (color[channel] ?? 0);
        const shading = Math.sign(deviation) * Math.max(0, Math.abs(deviation) - NOISE);
        data[target * 4 + channel] = (replacement[channel] ?? 0) + shading / 2;
      }
    };
    const paintWithFringe = (index: number): void => {
      paint(index, index);
      forNeighbours(logo, index, (fringe) => {
        if (fringe >= 0 && alphaAt(logo, fringe) < INK_ALPHA) paint(fringe, index);
      });
    };
    for (const { members } of patches) members.forEach(paintWithFringe);
  }
  return { data, width: logo.width, height: logo.height };
}
