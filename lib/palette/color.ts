import { convertLab65ToDlch, convertRgbToLab65 } from "culori/fn";

/** An sRGB colour packed as 0xrrggbb. */
export type Rgb = number;

/** A colour placed in DIN99o, where straight-line distance is close to CIEDE2000 and far cheaper. */
export interface Color {
  rgb: Rgb;
  /** 0 to 100. */
  lightness: number;
  /** 0 to about 50. */
  chroma: number;
  /** In degrees. */
  hue: number;
  a: number;
  b: number;
}

const MIN_CHROMA = 13;

export const red = (rgb: Rgb): number => rgb >> 16;
export const green = (rgb: Rgb): number => (rgb >> 8) & 255;
export const blue = (rgb: Rgb): number => rgb & 255;

export function rgbToColor(rgb: Rgb): Color {
  const lab = convertRgbToLab65({ r: red(rgb) / 255, g: green(rgb) / 255, b: blue(rgb) / 255 });
  const { l, c, h = 0 } = convertLab65ToDlch(lab);
  const angle = (h * Math.PI) / 180;
  return { rgb, lightness: l, chroma: c, hue: h, a: c * Math.cos(angle), b: c * Math.sin(angle) };
}

export function rgbToHex(rgb: Rgb): string {
  return `#${rgb.toString(16).padStart(6, "0")}`;
}

export function hexToColor(hex: string): Color {
  return rgbToColor(Number.parseInt(hex.slice(1), 16));
}

export function distance(one: Color, other: Color): number {
  return Math.sqrt(
    (one.lightness - other.lightness) ** 2 + (one.a - other.a) ** 2 + (one.b - other.b) ** 2,
  );
}

/** The candidate, of at least one, that looks most like `color`. */
export function nearest<T extends Color>(candidates: readonly T[], color: Color): T {
  return candidates.reduce((best, next) =>
    distance(next, color) < distance(best, color) ? next : best,
  );
}

/** The largest difference in any channel: crude, but cheap enough to ask of every pixel. */
export function channelGap(one: Rgb, other: Rgb): number {
  return Math.max(
    Math.abs(red(one) - red(other)),
    Math.abs(green(one) - green(other)),
    Math.abs(blue(one) - blue(other)),
  );
}

/** The angle between two hues, from 0 to 180 degrees. */
export function hueGap(one: Color, other: Color): number {
  const gap = Math.abs(one.hue - other.hue);
  return Math.min(gap, 360 - gap);
}

/** False for black, white and greys, and for the slightly tinted ones that pass for them. */
export function isChromatic({ chroma }: Color): boolean {
  return chroma >= MIN_CHROMA;
}
