import { convertLrgbToOklab } from "culori/fn";
import { type Channels, toLinear } from "./hex";
import { clamp } from "./oklch";

export const DEFICIENCIES = ["protanopia", "deuteranopia", "tritanopia"] as const;
export type Deficiency = (typeof DEFICIENCIES)[number];

type Row = readonly [number, number, number];

/**
 * Machado, Oliveira and Fernandes (2009) at full severity. The rows act on linear sRGB, which is
 * also what an SVG `feColorMatrix` uses by default.
 */
export const VISION_MATRICES: Record<Deficiency, readonly [Row, Row, Row]> = {
  protanopia: [
    [0.152286, 1.052583, -0.204868],
    [0.114503, 0.786281, 0.099216],
    [-0.003882, -0.048116, 1.051998],
  ],
  deuteranopia: [
    [0.367322, 0.860646, -0.227968],
    [0.280085, 0.672501, 0.047413],
    [-0.01182, 0.04294, 0.968881],
  ],
  tritanopia: [
    [1.255528, -0.076749, -0.178779],
    [-0.078411, 0.930809, 0.147602],
    [0.004733, 0.691367, 0.3039],
  ],
};

/** In linear sRGB. */
export function seenWith(deficiency: Deficiency, { r, g, b }: Channels): Channels {
  const [red, green, blue] = VISION_MATRICES[deficiency];
  const mix = (row: Row): number => clamp(row[0] * r + row[1] * g + row[2] * b, 0, 1);
  return { r: mix(red), g: mix(green), b: mix(blue) };
}

/** A colour in OKLab as each viewer sees it: with typical vision, then with each deficiency. */
export type Appearance = { l: number; a: number; b: number }[];

export function appearance(hex: string): Appearance {
  const linear = toLinear(hex);
  const views = [linear, ...DEFICIENCIES.map((deficiency) => seenWith(deficiency, linear))];
  return views.map((view) => convertLrgbToOklab(view));
}

/** The OKLab distance for the viewer who finds two colours most alike; 0.02 is just noticeable. */
export function separation(first: Appearance, second: Appearance): number {
  const squared = first.reduce((least, one, viewer) => {
    const { l, a, b } = second[viewer] ?? one;
    return Math.min(least, (one.l - l) ** 2 + (one.a - a) ** 2 + (one.b - b) ** 2);
  }, Infinity);
  return Math.sqrt(squared);
}
