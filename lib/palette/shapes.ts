import { channelGap, type Rgb } from "./color";
import type { Ink } from "./inks";
import { alphaOf, gridStep, readPixel, rgbOf, walkGrid, type Pixels } from "./pixels";

/** How an ink lies in the image. */
export interface Shape {
  /** The part of it that is deep inside a fill: near 0 for letters and outlines, 0.7 for a disc. */
  solidity: number;
  /** Its spread across over its spread down: 1 for a disc, and 3 or more for a word. */
  elongation: number;
}

const PROBES = 4_000;
/** A probe's reach, as a part of the side of a square with the ink's area. */
const REACH = 0.07;
/** In sRGB levels. Wide enough that a stretch of a gradient is as solid as the shape it is in. */
const TOLERANCE = 32;
const HALF_OPAQUE = 128;

/** The shapes of the `wanted` inks. `scale` is the pixels in one unit of an ink's area. */
export function measureShapes(
  pixels: Pixels,
  inks: readonly Ink[],
  wanted: readonly Ink[],
  scale: number,
): Map<Ink, Shape> {
  if (wanted.length === 0) return new Map();
  const isInked = (x: number, y: number, rgb: Rgb): boolean => {
    const pixel = readPixel(pixels, x, y);
    return alphaOf(pixel) >= HALF_OPAQUE && channelGap(rgbOf(pixel), rgb) < TOLERANCE;
  };
  const traces = inks.map((ink): Trace => {
    const reach = Math.max(1, Math.round(Math.sqrt(ink.area * scale) * REACH));
    return {
      ink,
      isWanted: wanted.includes(ink),
      reach,
      count: 0,
      deep: 0,
      x: 0,
      y: 0,
      xx: 0,
      yy: 0,
    };
  });

  let previous: number | undefined;
  let trace: Trace | undefined;
  walkGrid(pixels, gridStep(pixels, PROBES), (x, y) => {
    const pixel = readPixel(pixels, x, y);
    if (alphaOf(pixel) < HALF_OPAQUE) return;
    if (pixel !== previous) trace = traceOf(rgbOf(pixel), traces);
    previous = pixel;
    if (!trace?.isWanted) return;
    const { reach } = trace;
    const { rgb } = trace.ink;
    trace.count++;
    trace.x += x;
    trace.y += y;
    trace.xx += x * x;
    trace.yy += y * y;
    const isWide = isInked(x - reach, y, rgb) && isInked(x + reach, y, rgb);
    if (isWide && isInked(x, y - reach, rgb) && isInked(x, y + reach, rgb)) trace.deep++;
  });
  return new Map(traces.filter(({ isWanted }) => isWanted).map((own) => [own.ink, shapeOf(own)]));
}

function shapeOf({ count, deep, x, y, xx, yy }: Trace): Shape {
  const mean = (sum: number): number => sum / (count || 1);
  const deviation = (sum: number, squares: number): number =>
    Math.sqrt(Math.max(0, mean(squares) - mean(sum) ** 2));
  return { solidity: mean(deep), elongation: deviation(x, xx) / (deviation(y, yy) + 1) };
}

/** The probes that met one ink. */
interface Trace {
  ink: Ink;
  isWanted: boolean;
  reach: number;
  count: number;
  deep: number;
  /** Sums of their coordinates, and of the squares. */
  x: number;
  y: number;
  xx: number;
  yy: number;
}

function traceOf(rgb: Rgb, traces: readonly Trace[]): Trace | undefined {
  let closest: Trace | undefined;
  let smallest = TOLERANCE;
  for (const trace of traces) {
    const gap = channelGap(rgb, trace.ink.rgb);
    if (gap >= smallest) continue;
    closest = trace;
    smallest = gap;
  }
  return closest;
}
