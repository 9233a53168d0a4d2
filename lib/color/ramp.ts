import { clamp, hueCloseness, type Oklch } from "./oklch";

/** Gives a colour another lightness. */
export type Ramp = (color: Oklch, lightness: number) => Oklch;

export const sameHue: Ramp = (color, l) => ({ ...color, l });

export const grey: Ramp = (_color, l) => ({ l, c: 0, h: 0 });

/**
 * Darkened at its own hue, yellow turns olive and orange turns brown. Painters lean such shades
 * towards red, and lime towards green, which keeps them clean; so does this.
 */
export const cleanShade: Ramp = (color, l) => {
  const depth = clamp((color.l - l) / 0.35, 0, 1);
  const lean =
    color.h < 114 ? -26 * hueCloseness(color.h, 95, 65) : 16 * hueCloseness(color.h, 118, 24);
  return { l, c: color.c, h: color.h + lean * depth };
};
