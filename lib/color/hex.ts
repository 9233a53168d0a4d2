import { convertLrgbToRgb, convertRgbToLrgb, serializeHex } from "culori/fn";

/** Red, green and blue, each from 0 to 1. */
export interface Channels {
  r: number;
  g: number;
  b: number;
}

export const BLACK = "#000000";
export const WHITE = "#ffffff";

/** The gamma-encoded sRGB channels of `#rrggbb`. */
export function toChannels(hex: string): Channels {
  const value = Number.parseInt(hex.slice(1), 16);
  return { r: (value >> 16) / 255, g: ((value >> 8) & 255) / 255, b: (value & 255) / 255 };
}

/** Looked up, because resolving one theme decodes some thousands of channels. */
const LINEAR = Array.from(
  { length: 256 },
  (_, level) => convertRgbToLrgb({ r: level / 255, g: 0, b: 0 }).r,
);

export function toLinear(hex: string): Channels {
  const value = Number.parseInt(hex.slice(1), 16);
  const channel = (shift: number): number => LINEAR[(value >> shift) & 255] ?? 0;
  return { r: channel(16), g: channel(8), b: channel(0) };
}

/** Channels outside 0 to 1 are clipped. */
export function fromLinear(linear: Channels): string {
  return serializeHex(convertLrgbToRgb(linear));
}
