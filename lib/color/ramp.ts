import { clamp, hueCloseness, type Oklch } from "./oklch";

const PASTEL_SHADE_CHROMA = 0.125;

/** Gives a colour another lightness. */
export type Ramp = (color: Oklch, lightness: number) => Oklch;

export const sameHue: Ramp = (color, l) => ({ ...color, l });

export const grey: Ramp = (_color, l) => ({ l, c: 0, h: 0 });

/**
 * Darkened at its own hue, yellow turns olive and orange turns brown. Painters lean such shades
 * towards red, and lime towards green, which keeps them clean; so does this. A pastel gains chroma
 * on the way down, or it would end as a grey.
 */
export const cleanShade: Ramp = (color, l) => {
  const depth = clamp((color.l - l) / 0.35, 0, 1);
  const lean =
    color.h < 114 ? -26 * hueCloseness(color.h, 95, 65) : 16 * hueCloseness(color.h, 118, 24);
  const pastel = clamp((color.l - 0.7) / 0.15, 0, 1) * clamp((color.c - 0.02) / 0.03, 0, 1);
  const c = Math.max(color.c, color.c + (PASTEL_SHADE_CHROMA - color.c) * pastel * depth);
  return { l, c, h: color.h + lean * depth };
};
