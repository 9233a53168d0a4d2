import { distance } from "./color";
import type { Shade } from "./shades";

/** A shade whose counts include all the others that would pass for it. */
export type Ink = Shade;

const SAME_INK = 5;
/** Lets a flat fill name its ink even when a gradient or noise crowds to one side of it. */
const EXACT_BONUS = 4;
const MIN_FLAT_SHARE = 0.3;

// Only photos and rainbows reach these, and they bound the work on them.
const MAX_INKS = 64;
const MAX_CANDIDATES = 32;
const MAX_SUPPORTERS = 256;

/**
 * Groups shades, given largest first, around the best supported ones. Nothing is averaged, so every
 * ink is a colour of the image.
 */
export function groupIntoInks(shades: readonly Shade[]): Ink[] {
  const inks: Ink[] = [];
  let unclaimed = shades;
  while (unclaimed.length > 0 && inks.length < MAX_INKS) {
    const ink = { ...bestSupported(unclaimed), area: 0, interior: 0 };
    const others: Shade[] = [];
    for (const shade of unclaimed) {
      if (distance(ink, shade) < SAME_INK) absorb(ink, shade);
      else others.push(shade);
    }
    inks.push(ink);
    unclaimed = others;
  }
  return inks;
}

/** Whether an ink is one fill, as opposed to a stretch of a gradient or a photo. */
export function isFlat({ exact, area }: Ink): boolean {
  return exact >= area * MIN_FLAT_SHARE;
}

function absorb(ink: Ink, shade: Shade): void {
  ink.area += shade.area;
  ink.interior += shade.interior;
}

function bestSupported(shades: readonly Shade[]): Shade {
  const supporters = shades.slice(0, MAX_SUPPORTERS);
  return shades
    .slice(0, MAX_CANDIDATES)
    .map((shade) => ({ shade, score: support(shade, supporters) }))
    .reduce((best, next) => (next.score > best.score ? next : best)).shade;
}

/** The area around a shade, the nearest counting most: highest where a gradient lingers. */
function support(shade: Shade, supporters: readonly Shade[]): number {
  let sum = shade.exact * EXACT_BONUS;
  for (const other of supporters) {
    sum += other.area * Math.max(0, 1 - (distance(shade, other) / SAME_INK) ** 2);
  }
  return sum;
}
