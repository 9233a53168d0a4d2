import type { Pixels } from "@/lib/palette/pixels";
import { alphaAt, distanceAt, rgbAt, type Rgb } from "@/lib/server/images/bitmap";
import type { Size } from "@/lib/server/images/geometry";
import { findPaper, PAPER } from "./find-paper";
import { findRegions } from "./regions";

/** Distance from the paper's colour within which JPEG's ripples stay. */
const PAPER_TOLERANCE = 22;
/** An edge with nothing stronger than this beside it is a fade, not an outline. */
const FIRM_EDGE = 44;
const MAX_SOFT_SHARE = 0.5;
/** How far anti-aliasing and colour subsampling smear an edge, in pixels. */
const REACH = 2;
const RIPPLE = { strength: 80, pixels: 40 };
/** Coverage beyond these bounds is noise on clear paper or on solid ink. */
const FAINTEST_COVERAGE = 0.18;
const FULL_COVERAGE = 0.92;

/**
 * Makes a white surround transparent, and takes the white out of the edges so that they leave no
 * halo. Undefined where that is unsafe: artwork that fades into the paper has no edge to cut along.
 */
export function removePaper(pixels: Pixels, color: Rgb): Pixels | undefined {
  const strength = new Uint8Array(pixels.width * pixels.height).map((_, index) =>
    alphaAt(pixels, index) < 128 ? 0 : distanceAt(pixels, index, color),
  );
  eraseRipples(strength, pixels);
  const paper = findPaper(pixels, (index) => (strength[index] ?? 0) <= PAPER_TOLERANCE);
  const nearPaper = spread(spread(paper, 1), pixels.width);
  const data = new Uint8Array(pixels.data);
  let edges = 0;
  let softEdges = 0;

  for (let index = 0; index < paper.length; index++) {
    if (paper[index] === PAPER) {
      data.fill(0, index * 4, index * 4 + 4);
      continue;
    }
    if (!nearPaper[index]) continue;
    // An edge pixel is a blend of the paper and the strongest ink beside it.
    const ink = highestNear(strength, pixels, index, REACH + 1);
    const inkStrength = strength[ink] ?? 0;
    const coverage = (strength[index] ?? 0) / Math.max(1, inkStrength);
    edges++;
    if (inkStrength < FIRM_EDGE) softEdges++;
    data.set(rgbAt(pixels, ink), index * 4);
    data[index * 4 + 3] =
      coverage < FAINTEST_COVERAGE ? 0 : Math.min(1, coverage / FULL_COVERAGE) * 255;
  }
  const isSafe = edges > 0 && softEdges <= edges * MAX_SOFT_SHARE;
  return isSafe ? { data, width: pixels.width, height: pixels.height } : undefined;
}

/** JPEG leaves pale flecks around sharp edges, unseen on white and like dust on a dark page. */
function eraseRipples(strength: Uint8Array, size: Size): void {
  const isPale = (value = 0): boolean => value > PAPER_TOLERANCE && value < RIPPLE.strength;
  for (const { members } of findRegions(size, (index) => isPale(strength[index])).regions) {
    if (members.length > RIPPLE.pixels) continue;
    const loose = members.filter((index) =>
      isPale(strength[highestNear(strength, size, index, 1)]),
    );
    for (const index of loose) strength[index] = 0;
  }
}

/** Widens what is not zero by `REACH` steps each way. */
function spread(mask: Uint8Array, step: number): Uint8Array {
  const wide = new Uint8Array(mask.length);
  for (let offset = -REACH * step; offset <= REACH * step; offset += step) {
    const end = Math.min(mask.length, mask.length - offset);
    for (let index = Math.max(0, -offset); index < end; index++)
      if (mask[index + offset]) wide[index] = 1;
  }
  return wide;
}

/** The index of the highest value in the square around `index`. */
function highestNear(values: Uint8Array, size: Size, index: number, reach: number): number {
  const x = index % size.width;
  const y = (index - x) / size.width;
  const [left, right] = [Math.max(0, x - reach), Math.min(size.width - 1, x + reach)];
  let best = index;
  for (let row = Math.max(0, y - reach); row <= Math.min(size.height - 1, y + reach); row++) {
    for (let at = row * size.width + left; at <= row * size.width + right; at++) {
      if ((values[at] ?? 0) > (values[best] ?? 0)) best = at;
    }
  }
  return best;
}
