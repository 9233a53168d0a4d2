import { BLACK, toLinear, WHITE } from "./hex";

/** The light that WCAG assumes a screen reflects, added to both sides of a ratio. */
export const FLARE = 0.05;

/** WCAG 2.2 relative luminance of `#rrggbb`, from 0 to 1. */
export function luminance(hex: string): number {
  const { r, g, b } = toLinear(hex);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

export function luminanceRatio(a: number, b: number): number {
  return (Math.max(a, b) + FLARE) / (Math.min(a, b) + FLARE);
}

/** The WCAG 2.2 ratio of two `#rrggbb` colours, unrounded, from 1 to 21. */
export function contrastRatio(a: string, b: string): number {
  return luminanceRatio(luminance(a), luminance(b));
}

/** `4.49:1` for 4.496: rounded down, so that a failing ratio never reads as a pass. */
export function formatRatio(ratio: number): string {
  const nearest = Math.round(ratio * 100);
  const hundredths = nearest / 100 > ratio ? nearest - 1 : nearest;
  return `${(hundredths / 100).toFixed(2)}:1`;
}

/** Black or white, whichever stands out more. It always reaches 4.58:1. */
export function strongestOn(hex: string): string {
  return contrastRatio(hex, WHITE) >= contrastRatio(hex, BLACK) ? WHITE : BLACK;
}
