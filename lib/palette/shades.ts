import { rgbToColor, type Color, type Rgb } from "./color";
import type { Tally } from "./sample";

/** A colour that is in the image, standing in for the almost identical ones around it. */
export interface Shade extends Color {
  /** In sampled pixels, as are the other counts. */
  area: number;
  /** The part of the area that is away from any edge. */
  interior: number;
  /** The opaque part of the area that has exactly this colour. */
  exact: number;
}

interface Bin {
  rgb: Rgb;
  commonest: Tally;
  area: number;
  interior: number;
}

const TOP_SIX_BITS = 0xfcfcfc;

/** Pools colours that differ by a few levels under the commonest of them, largest pool first. */
export function poolShades(tallies: ReadonlyMap<Rgb, Tally>): Shade[] {
  const bins = new Map<number, Bin>();
  for (const [rgb, tally] of tallies) {
    const key = rgb & TOP_SIX_BITS;
    let bin = bins.get(key);
    if (!bin) bins.set(key, (bin = { rgb, commonest: tally, area: 0, interior: 0 }));
    bin.area += tally.count;
    bin.interior += tally.interior;
    if (isCommoner(tally, bin.commonest)) {
      bin.rgb = rgb;
      bin.commonest = tally;
    }
  }
  return Array.from(bins.values(), toShade).sort(largestFirst);
}

export function largestFirst(one: Shade, other: Shade): number {
  return other.area - one.area;
}

export function totalArea(shades: readonly Shade[]): number {
  return shades.reduce((sum, { area }) => sum + area, 0);
}

function isCommoner(one: Tally, other: Tally): boolean {
  return one.opaque === other.opaque ? one.count > other.count : one.opaque > other.opaque;
}

function toShade({ rgb, commonest, area, interior }: Bin): Shade {
  // Spelled out because a spread here is several times slower, and a photo has thousands of bins.
  const { lightness, chroma, hue, a, b } = rgbToColor(rgb);
  return { rgb, lightness, chroma, hue, a, b, area, interior, exact: commonest.opaque };
}
