import type { Artwork } from "./artwork";
import { hueGap, isChromatic, type Color } from "./color";
import type { Ink } from "./inks";
import type { Pixels } from "./pixels";
import { totalArea } from "./shades";
import { measureShapes } from "./shapes";

/** What the ranking knows of an ink. The two areas are logarithms, and the rest run from 0 to 1. */
export interface Features {
  /** Its part of the artwork. */
  area: number;
  /** The same, for colours only: black is often large just because the name is long. */
  colorArea: number;
  /** How far it is from passing for black, grey or white. Navy has as much of this as red. */
  colorful: number;
  /** Whether no colour covers clearly more. */
  largestColor: number;
  /** How light a colour is, above the mid-tones. */
  lightColor: number;
  /** How light a grey is. */
  lightGray: number;
  /** How far it is dark, thin strokes along a line: a name in navy often stands in for black. */
  darkLettering: number;
  /** Whether it is a solid black shape among many hues, none of which can speak for the brand. */
  emblem: number;
}

export interface Candidate {
  ink: Ink;
  features: Features;
}

/** Sampling cannot tell apart areas that are closer than this. */
const AS_LARGE = 0.9;
const MID_LIGHTNESS = 50;
const BLACK_LIGHTNESS = 20;
const EMBLEM_SOLIDITY = 0.3;
const SAME_HUE = 20;
/** A logo is many-hued when no hue has this much of its coloured area. */
const LEADING_SHARE = 0.9;

/** The artwork's inks with their features. Changing one calls for fitting the weights again. */
export function measureInks(pixels: Pixels, { inks, ground }: Artwork, scale: number): Candidate[] {
  // Shapes take a second pass over the image, and only those of dark inks with rivals matter.
  const dark = inks.filter(({ lightness }) => inks.length > 1 && lightness < MID_LIGHTNESS);
  const shapes = measureShapes(pixels, inks, dark, scale);
  // A ground's size says how the file was cropped, so it counts for no more than what is on it.
  const figures = totalArea(inks.filter((ink) => ink !== ground));
  const sizeOf = (ink: Ink): number =>
    ink === ground ? Math.min(ink.area, figures || 1) : ink.area;
  const sized = inks.map((ink) => ({ ...ink, area: sizeOf(ink) }));
  const total = totalArea(sized);
  const largest = Math.max(...inks.map(sizeOf));
  const colors = sized.filter(isChromatic);
  const largestColor = Math.max(...colors.map(({ area }) => area));

  return inks.map((ink) => {
    const { solidity = 0, elongation = 0 } = shapes.get(ink) ?? {};
    const size = sizeOf(ink);
    const area = Math.log(size / total);
    const colorful = ramp(ink.chroma, 8, 22);
    const lettering = ramp(elongation, 1.5, 3) * ramp(solidity, 0.5, 0.2);
    const isBlock = size === largest && isBlack(ink) && solidity > EMBLEM_SOLIDITY;
    const features: Features = {
      area,
      colorArea: colorful * area,
      colorful,
      largestColor: Number(isChromatic(ink) && size >= largestColor * AS_LARGE),
      lightColor: colorful * ramp(ink.lightness, 55, 100),
      lightGray: (1 - colorful) * ramp(ink.lightness, 0, 100),
      darkLettering: lettering * ramp(ink.lightness, MID_LIGHTNESS, BLACK_LIGHTNESS),
      emblem: Number(isBlock && isManyHued(colors)),
    };
    return { ink, features };
  });
}

function isBlack(color: Color): boolean {
  return !isChromatic(color) && color.lightness <= BLACK_LIGHTNESS;
}

function isManyHued(colors: readonly Ink[]): boolean {
  const leading = totalArea(colors) * LEADING_SHARE;
  const hueArea = (ink: Ink): number =>
    totalArea(colors.filter((other) => hueGap(ink, other) <= SAME_HUE));
  return colors.length >= 3 && colors.every((ink) => hueArea(ink) < leading);
}

/** 0 at `from` and 1 at `to`, in a straight line between them and level beyond. */
function ramp(value: number, from: number, to: number): number {
  return Math.min(1, Math.max(0, (value - from) / (to - from)));
}
