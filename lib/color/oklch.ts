import { convertLrgbToOklab, convertOklabToLrgb } from "culori/fn";
import { type Channels, fromLinear, toLinear } from "./hex";

/** Lightness from 0 to 1, chroma from 0 to about 0.32, and hue in degrees. */
export interface Oklch {
  l: number;
  c: number;
  h: number;
}

const DEGREE = Math.PI / 180;
const GAMUT_STEPS = 8;
const GAMUT_SLACK = 1e-4;

/** Below this chroma a colour reads as a grey. */
export const NEUTRAL_CHROMA = 0.04;

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

export function toOklch(hex: string): Oklch {
  const { l, a, b } = convertLrgbToOklab(toLinear(hex));
  return { l, c: Math.hypot(a, b), h: (Math.atan2(b, a) / DEGREE + 360) % 360 };
}

function inGamut({ r, g, b }: Channels): boolean {
  return Math.min(r, g, b) >= -GAMUT_SLACK && Math.max(r, g, b) <= 1 + GAMUT_SLACK;
}

/** The nearest `#rrggbb` of this lightness and hue: only chroma gives way to the sRGB gamut. */
export function toHex({ l, c, h }: Oklch): string {
  const [cos, sin] = [Math.cos(h * DEGREE), Math.sin(h * DEGREE)];
  const at = (chroma: number): Channels =>
    convertOklabToLrgb({ l: clamp(l, 0, 1), a: chroma * cos, b: chroma * sin });

  const exact = at(c);
  if (inGamut(exact)) return fromLinear(exact);
  let [inside, outside] = [0, c];
  for (let step = 0; step < GAMUT_STEPS; step++) {
    const middle = (inside + outside) / 2;
    if (inGamut(at(middle))) inside = middle;
    else outside = middle;
  }
  return fromLinear(at(inside));
}

/** The angle between two hues, from 0 to 180. */
export function hueDistance(a: number, b: number): number {
  const turn = Math.abs(a - b) % 360;
  return Math.min(turn, 360 - turn);
}

/** 1 at `centre`, falling evenly to 0 at `reach` degrees to either side. */
export function hueCloseness(hue: number, centre: number, reach: number): number {
  return Math.max(0, 1 - hueDistance(hue, centre) / reach);
}

export function isNearWhite({ l, c }: Oklch): boolean {
  return l > 0.95 && c < NEUTRAL_CHROMA;
}

export function isNearBlack({ l, c }: Oklch): boolean {
  return l < 0.4 && c < NEUTRAL_CHROMA;
}
