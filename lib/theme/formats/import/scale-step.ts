import { hueDistance, NEUTRAL_CHROMA, toOklch } from "@/lib/color/oklch";

interface Shade {
  step: number;
  hex: string;
}

/** Whether these are a brand's first, second and third colours, and not tones of one. */
export function isList(shades: Shade[]): boolean {
  const hues = shades.map(({ hex }) => toOklch(hex)).filter(({ c }) => c >= NEUTRAL_CHROMA);
  return (
    shades.every(({ step }) => step < 10) &&
    hues.some(({ h }) => hueDistance(h, hues[0]?.h ?? h) > 60)
  );
}

/** The steps at which design systems keep the colour that a scale is built around. */
function usualSteps(first: Shade, last: Shade): number[] {
  const startsDark = toOklch(first.hex).l < toOklch(last.hex).l;
  // Tailwind and Material 2.
  if (last.step > 160) return [500, 600];
  // Fluent.
  if (last.step === 160) return [80];
  // Material 3, then Carbon.
  if (last.step > 16) return startsDark ? [40, 50] : [60, 50];
  // Radix, then Mantine and Ant Design.
  return last.step === 12 && first.step === 1 ? [9] : [6, 5];
}

/** The shade that stands for a scale, or undefined where no convention says which. */
export function mainShade<T extends Shade>(unsorted: T[]): T | undefined {
  const shades = unsorted.toSorted((a, b) => a.step - b.step);
  const [first, last] = [shades[0], shades.at(-1)];
  if (!first || !last || first.step === last.step) return first;
  if (first.step === 1 && (last.step < 5 || isList(shades))) return first;
  return usualSteps(first, last)
    .map((usual) => shades.find(({ step }) => step === usual))
    .find(Boolean);
}
