import { findBackground, isBackground } from "./background";
import { channelGap, type Rgb } from "./color";
import { alphaOf, gridStep, readPixel, rgbOf, walkGrid, type Pixels } from "./pixels";

/** How often one exact colour was met. */
export interface Tally {
  count: number;
  /** How many of those were opaque, and so are known exactly. */
  opaque: number;
  /** How many of those had the same colour all around them. */
  interior: number;
}

export interface Sample {
  tallies: Map<Rgb, Tally>;
  background: Rgb | undefined;
  /** How many visible pixels were not background. */
  artwork: number;
  /** How many pixels of the image each counted one stands for. */
  scale: number;
}

const GRID_SAMPLES = 12_000;
const ENOUGH_ARTWORK = 2_000;
/** Fainter pixels are shadows, glows and the outer edge of anti-aliasing. */
const HALF_OPAQUE = 128;
/** Neighbours within this many levels of each other count as one colour. */
const NOISE = 16;

/** Counts the colours on a grid, which is finer where the artwork is a small part of the image. */
export function sampleColors(pixels: Pixels): Sample {
  const background = findBackground(pixels);
  const step = gridStep(pixels, GRID_SAMPLES);
  let sample = countColors(pixels, background, step, HALF_OPAQUE);
  if (step > 1 && sample.artwork < ENOUGH_ARTWORK) {
    const finer = Math.floor(step * Math.sqrt(Math.max(1, sample.artwork) / ENOUGH_ARTWORK));
    sample = countColors(pixels, background, Math.max(1, finer), HALF_OPAQUE);
  }
  return sample.tallies.size > 0 ? sample : countColors(pixels, background, step, 1);
}

function countColors(
  pixels: Pixels,
  background: Rgb | undefined,
  step: number,
  minAlpha: number,
): Sample {
  const tallies = new Map<Rgb, Tally>();
  let artwork = 0;
  // Most points have the colour of the one before, which saves looking it up.
  let lastRgb: Rgb | undefined;
  let lastTally: Tally | undefined;

  function add(rgb: Rgb, alpha: number, interior: boolean): void {
    let tally = rgb === lastRgb ? lastTally : tallies.get(rgb);
    if (!tally) tallies.set(rgb, (tally = { count: 0, opaque: 0, interior: 0 }));
    lastRgb = rgb;
    lastTally = tally;
    tally.count++;
    if (alpha === 255) tally.opaque++;
    if (interior) tally.interior++;
  }

  // An edge against transparency fades in alpha alone, so it leaves the colour pure.
  function seen(pixel: number, own: Rgb): Rgb {
    return alphaOf(pixel) < minAlpha ? own : rgbOf(pixel);
  }

  walkGrid(pixels, step, (x, y) => {
    const pixel = readPixel(pixels, x, y);
    if (alphaOf(pixel) < minAlpha) return;
    const rgb = rgbOf(pixel);
    if (isBackground(rgb, background)) return add(rgb, alphaOf(pixel), true);
    const left = readPixel(pixels, x - 1, y);
    const right = readPixel(pixels, x + 1, y);
    const above = readPixel(pixels, x, y - 1);
    const below = readPixel(pixels, x, y + 1);
    const isFill = left === pixel && right === pixel && above === pixel && below === pixel;
    const across = isFill ? "level" : profile(seen(left, rgb), rgb, seen(right, rgb));
    const down = isFill ? "level" : profile(seen(above, rgb), rgb, seen(below, rgb));
    if (across === "slope" || down === "slope") return;
    add(rgb, alphaOf(pixel), across === "level" && down === "level");
    artwork++;
  });
  return { tallies, background, artwork, scale: step * step };
}

/** On a slope a pixel lies between two unlike neighbours, which is what anti-aliasing leaves. */
function profile(before: Rgb, own: Rgb, after: Rgb): "level" | "edge" | "slope" {
  if (before === own && after === own) return "level";
  const steeper = Math.max(channelGap(before, own), channelGap(own, after));
  if (steeper <= NOISE) return "level";
  return channelGap(before, after) > steeper + NOISE ? "slope" : "edge";
}
