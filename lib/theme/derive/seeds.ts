import { clamp, hueCloseness, NEUTRAL_CHROMA, type Oklch, toHex, toOklch } from "@/lib/color/oklch";
import type { ThemeSettings } from "@/lib/theme/document";

export type Seeds = ThemeSettings["seeds"];

const TINT_CHROMA = { none: 0, subtle: 0.014, strong: 0.032 };

/** Up to each hue, how far the accent turns. Orange has only olive and error red beside it. */
const ACCENT_TURNS = [
  { upTo: 10, turn: -55 },
  { upTo: 50, turn: 42 },
  { upTo: 82, turn: 175 },
  { upTo: 114, turn: -38 },
  { upTo: 225, turn: 50 },
  { upTo: 272, turn: -52 },
  { upTo: 320, turn: 48 },
  { upTo: 360, turn: -52 },
];

/** How much a hue suffers from being dark and dull: 1 for orange and yellow, 0 from green to pink. */
export function muddiness(hue: number): number {
  return Math.min(1, 1.8 * hueCloseness(hue, 72, 85));
}

/** The hue of the greys, and their chroma at mid lightness. A grey brand gets pure greys. */
export function neutralOf({ primary, neutralTint }: Seeds): Oklch {
  const { c, h } = toOklch(primary);
  const strength = Math.min(1, c / NEUTRAL_CHROMA) * (1 - 0.65 * muddiness(h));
  return { l: 0.55, c: TINT_CHROMA[neutralTint] * strength, h };
}

/**
 * A quiet tone of the brand hue, far from it in lightness: pale beside a dark brand colour, else
 * deep, and charcoal where deep would be brown or olive. On a dark page a pale one would
 * outshine the brand colour.
 */
export function deriveSecondary(primary: string, onDark = false): string {
  const { l, c, h } = toOklch(primary);
  if (l < 0.48 && !onDark) return toHex({ l: 0.89, c: Math.min(c * 0.5, 0.045), h });
  const chroma = Math.min(c * 0.45, 0.07) * (1 - 0.88 * muddiness(h));
  return toHex({ l: onDark ? 0.36 : 0.32, c: chroma, h });
}

/** A related hue at a lightness where it is vivid. A grey brand gets no invented hue. */
export function deriveAccent(primary: string): string {
  const { c, h } = toOklch(primary);
  if (c < NEUTRAL_CHROMA) return toHex({ l: 0.8, c: c * 1.5, h });
  const hue = h + (ACCENT_TURNS.find(({ upTo }) => h <= upTo)?.turn ?? 0);
  const l = 0.7 + 0.13 * hueCloseness(hue, 95, 60) + 0.07 * hueCloseness(hue, 190, 70);
  return toHex({ l, c: clamp(c * 0.9, 0.125, 0.16), h: hue });
}
