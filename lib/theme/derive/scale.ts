import { type Oklch, toHex, toOklch } from "@/lib/color/oklch";
import { cleanShade } from "@/lib/color/ramp";
import { recordOf } from "@/lib/theme/record";
import { type Scale, SCALE_STEPS, type ScaleStep } from "@/lib/theme/tokens";

/** Each step's lightness, and its share of the chroma: tints and deep shades hold less. */
const STEPS: Record<ScaleStep, { l: number; chroma: number }> = {
  50: { l: 0.975, chroma: 0.09 },
  100: { l: 0.94, chroma: 0.2 },
  200: { l: 0.885, chroma: 0.38 },
  300: { l: 0.81, chroma: 0.62 },
  400: { l: 0.72, chroma: 0.86 },
  500: { l: 0.635, chroma: 1 },
  600: { l: 0.55, chroma: 1 },
  700: { l: 0.47, chroma: 0.9 },
  800: { l: 0.39, chroma: 0.74 },
  900: { l: 0.31, chroma: 0.58 },
  950: { l: 0.22, chroma: 0.42 },
};

/** Tints and shades of a seed, which itself takes the step nearest to its lightness. */
export function tonalScale(seed: string): Scale {
  const color = toOklch(seed);
  const gap = (step: ScaleStep): number => Math.abs(STEPS[step].l - color.l);
  const home = SCALE_STEPS.reduce((best, step) => (gap(step) < gap(best) ? step : best));
  // A tinted white or black would otherwise imply a vivid middle.
  const peak = color.c / Math.max(STEPS[home].chroma, 0.6);
  return recordOf(SCALE_STEPS, (step) => {
    if (step === home) return seed;
    const { l, chroma } = STEPS[step];
    return toHex({ ...cleanShade(color, l), c: peak * chroma });
  });
}

export function neutralScale({ c, h }: Oklch): Scale {
  return recordOf(SCALE_STEPS, (step) => {
    const { l, chroma } = STEPS[step];
    return toHex({ l, c: c * Math.sqrt(chroma), h });
  });
}
