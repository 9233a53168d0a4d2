import { blue, channelGap, green, red, type Rgb } from "./color";
import type { Ink } from "./inks";
import { largestFirst } from "./shades";

type Vector = readonly [number, number, number];

/** An ink with less than this part of its area away from edges may be only an edge. */
const MIN_INTERIOR = 0.3;
/** How far, in sRGB levels, JPEG pushes a pixel from the colour that it should have. */
const JPEG_ERROR = 45;
/** A pale fill that was drawn on purpose has one exact colour in this part of its area. */
const CLEAN_FILL = 0.7;
const MAX_SOURCES = 8;

/** JPEG ripples the background around every shape with faint tints that belong to neither. */
export function isRinging(ink: Ink, ground: Ink): boolean {
  return ink.exact < ink.area * CLEAN_FILL && channelGap(ink.rgb, ground.rgb) <= JPEG_ERROR;
}

/** A fringe hugs edges, and is a mixture of two inks that are each more substantial. */
export function isFringe(ink: Ink, inks: readonly Ink[]): boolean {
  if (ink.interior >= ink.area * MIN_INTERIOR) return false;
  const sources = inks
    .filter((other) => substance(other) > substance(ink))
    .sort(largestFirst)
    .slice(0, MAX_SOURCES);
  return sources.some((from) =>
    sources.some((to) => distanceFromBlend(ink.rgb, from.rgb, to.rgb) < JPEG_ERROR),
  );
}

/** A hairline has no interior, but unlike a fringe it repeats one exact colour. */
function substance({ interior, exact }: Ink): number {
  return interior + exact;
}

/** In sRGB, because that is where renderers and codecs mix colours. */
function distanceFromBlend(rgb: Rgb, from: Rgb, to: Rgb): number {
  const offset = difference(rgb, from);
  const line = difference(to, from);
  const along = Math.min(1, Math.max(0, dot(offset, line) / (dot(line, line) || 1)));
  return Math.hypot(
    offset[0] - along * line[0],
    offset[1] - along * line[1],
    offset[2] - along * line[2],
  );
}

function difference(one: Rgb, other: Rgb): Vector {
  return [red(one) - red(other), green(one) - green(other), blue(one) - blue(other)];
}

function dot(one: Vector, other: Vector): number {
  return one[0] * other[0] + one[1] * other[1] + one[2] * other[2];
}
