import { clamp, hueCloseness, NEUTRAL_CHROMA, type Oklch, toHex, toOklch } from "@/lib/color/oklch";
import type { ThemeSettings } from "@/lib/theme/document";

export type Seeds = ThemeSettings["seeds"];

const TINT_CHROMA = { none: 0, subtle: 0.014, strong: 0.032 };

/** Up to each hue, how far the accent turns. Each turn ends clear of olive, and of error red. */
const ACCENT_TURNS = [
  { upTo: 10, turn: -55 },
  { upTo: 58, turn: 40 },
  { upTo: 114, turn: -38 },
  { upTo: 225, turn: 50 },
  { upTo: 272, turn: -52 },
  { upTo: 320, turn: 48 },
  { upTo: 360, turn: -52 },
];

/** How much a hue suffers from being dark and dull: 1 for yellow, 0 from green round to pink. */
export function muddiness(hue: number): number {
  return Math.min(1, 1.5 * hueCloseness(hue, 85, 75));
}

/** The hue of the greys, and their chroma at mid lightness. A grey brand gets pure greys. */
export function neutralOf({ primary, neutralTint }: Seeds): Oklch {
  const { c, h } = toOklch(primary);
  const strength = Math.min(1, c / NEUTRAL_CHROMA) * (1 - 0.55 * muddiness(h));
  return { l: 0.55, c: TINT_CHROMA[neutralTint] * strength, h };
}

/** A deep, quiet tone of the brand hue; charcoal where that would be brown or olive. */
export function deriveSecondary(primary: string): string {
  const { l, c, h } = toOklch(primary);
  const chroma = Math.min(c * 0.45, 0.07) * (1 - 0.85 * muddiness(h));
  return toHex({ l: l < 0.45 ? l + 0.2 : 0.33, c: chroma, h });
}

/** A neighbouring hue at a lightness where it is vivid. A grey brand gets no invented hue. */
export function deriveAccent(primary: string): string {
  const { c, h } = toOklch(primary);
  if (c < NEUTRAL_CHROMA) return toHex({ l: 0.84, c, h });
  const hue = h + (ACCENT_TURNS.find(({ upTo }) => h <= upTo)?.turn ?? 0);
  const l = 0.66 + 0.17 * hueCloseness(hue, 95, 60) + 0.11 * hueCloseness(hue, 190, 70);
  return toHex({ l, c: clamp(c * 0.9, 0.08, 0.16), h: hue });
}
