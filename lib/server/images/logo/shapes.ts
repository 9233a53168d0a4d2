import type { Pixels } from "@/lib/palette/pixels";
import { alphaAt, distanceAt, meanColor, rgbAt, type Rgb } from "@/lib/server/images/bitmap";
import { findRegions, sampleOf, type Region, type RegionMap } from "./regions";

/** Fainter pixels are shadows and fringes, which would bridge the gaps between shapes. */
export const INK_ALPHA = 96;
/** How far anti-aliasing and JPEG smear an edge, in pixels. */
const SMEAR = 2;
/** A larger step in colour than this, across a smear, is a seam between inks and not a gradient. */
const SEAM_STEP = 56;
const SAMPLES = 12_000;

/** A connected piece of artwork: a letter, a symbol, or a part of either. */
export interface Shape extends Region {
  color: Rgb;
  /** Of one colour or one gradient. */
  isPlain: boolean;
  /** Too thin to show its true colour. */
  isThin: boolean;
  /** How many strokes a horizontal line meets, on average. */
  strokes: number;
}

export function findShapes(logo: Pixels): RegionMap<Shape> {
  const { regions, labels } = findRegions(logo, (index) => alphaAt(logo, index) >= INK_ALPHA);
  return { regions: regions.map((region) => readShape(logo, region, labels)), labels };
}

function readShape(logo: Pixels, region: Region, labels: Int32Array): Shape {
  const isInk = (index: number): boolean => (labels[index] ?? -1) >= 0;
  const sample = sampleOf(region, SAMPLES);
  const core = sample.filter((index) => isCore(logo, index, isInk));
  const isThin = core.length < sample.length * 0.1;
  const color = meanColor(logo, isThin ? sample : core);

  const differs = (index: number, from: Rgb): boolean => distanceAt(logo, index, from) > SEAM_STEP;
  const seamsAlong = (step: number): number =>
    core.filter(
      (index) => differs(index + step, rgbAt(logo, index)) && isCore(logo, index + step, isInk),
    ).length;
  const isPlain =
    isThin ||
    core.filter((index) => differs(index, color)).length < sample.length * 0.015 ||
    seamsAlong(SMEAR + 1) + seamsAlong((SMEAR + 1) * logo.width) <
      (sample.length - core.length) * 0.04;

  let starts = 0;
  for (const index of region.members) if (labels[index - 1] !== labels[index]) starts++;
  return { ...region, color, isPlain, isThin, strokes: starts / region.height };
}

/** Whether a pixel is far enough inside its shape to show the true colour. */
export function isCore(
  { width }: Pixels,
  index: number,
  isInk: (index: number) => boolean,
): boolean {
  return (
    isInk(index) &&
    isInk(index - SMEAR) &&
    isInk(index + SMEAR) &&
    isInk(index - SMEAR * width) &&
    isInk(index + SMEAR * width)
  );
}
