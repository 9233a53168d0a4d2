import { channelGap, hueGap, isChromatic } from "./color";
import type { Ink } from "./inks";
import { alphaOf, gridStep, pixelReader, rgbOf, walkGrid, type Pixels } from "./pixels";
import { largestFirst, totalArea } from "./shades";

const BLACK_LIGHTNESS = 20;
const SAME_HUE = 20;
/** A logo is many-hued when no hue has this much of its coloured area. */
const LEADING_SHARE = 0.9;
/** The probe's reach, as a part of the side of a square with the ink's area. */
const REACH = 0.07;
const MIN_SOLID_SHARE = 0.3;
const PROBES = 4_000;
/** In sRGB levels. */
const TOLERANCE = 32;

/**
 * The solid black shape that a many-hued logo is built around, if it has one. There the colours are
 * decoration, and none of them can speak for the brand.
 */
export function findEmblem(pixels: Pixels, inks: readonly Ink[], scale: number): Ink | undefined {
  const [largest] = inks.toSorted(largestFirst);
  if (!largest || isChromatic(largest) || largest.lightness > BLACK_LIGHTNESS) return undefined;
  if (!isManyHued(inks.filter(isChromatic))) return undefined;
  return isSolid(pixels, largest, scale) ? largest : undefined;
}

function isManyHued(inks: readonly Ink[]): boolean {
  const leading = totalArea(inks) * LEADING_SHARE;
  const hueArea = (ink: Ink): number =>
    totalArea(inks.filter((other) => hueGap(ink, other) <= SAME_HUE));
  return inks.length >= 3 && inks.every((ink) => hueArea(ink) < leading);
}

/** Tells a block from lettering and outlines, whose strokes are too thin to hold the probe. */
function isSolid(pixels: Pixels, ink: Ink, scale: number): boolean {
  const read = pixelReader(pixels);
  const reach = Math.max(1, Math.round(Math.sqrt(ink.area * scale) * REACH));
  const isInked = (x: number, y: number): boolean => {
    const pixel = read(x, y);
    return alphaOf(pixel) === 255 && channelGap(rgbOf(pixel), ink.rgb) < TOLERANCE;
  };
  let inked = 0;
  let deep = 0;
  walkGrid(pixels, gridStep(pixels, PROBES), (x, y) => {
    if (!isInked(x, y)) return;
    inked++;
    const isWide = isInked(x - reach, y) && isInked(x + reach, y);
    if (isWide && isInked(x, y - reach) && isInked(x, y + reach)) deep++;
  });
  return deep > inked * MIN_SOLID_SHARE;
}
