import { convertRgbToOklab, parseHex } from "culori/fn";
import type { Swatch } from "./extract";

export interface SuggestedSeeds {
  primary: string;
  secondary?: string;
  accent?: string;
}

export function suggestSeeds(palette: readonly Swatch[]): SuggestedSeeds {
  const [first, ...rest] = palette;
  const [secondary, accent] = rest.filter(isChromatic).map(({ hex }) => hex);
  return {
    primary: first?.hex ?? "#000000",
    ...(secondary && { secondary }),
    ...(accent && { accent }),
  };
}

export function isColourless(palette: readonly Swatch[]): boolean {
  return !palette.some(isChromatic);
}

function isChromatic({ hex }: Swatch): boolean {
  const { a, b } = convertRgbToOklab(parseHex(hex) ?? { r: 0, g: 0, b: 0 });
  return Math.hypot(a, b) >= 0.04;
}
