import { distance, hexToColor, hueGap, isChromatic, type Color } from "./color";
import type { Swatch } from "./extract";

export interface SuggestedSeeds {
  primary: string;
  secondary?: string;
  accent?: string;
}

/** Below this a colour is a tint or tinted lettering, too faint to carry a role of its own. */
const MIN_CHROMA = 18;
/** As a part of the coloured area, so that long black lettering cannot crowd a mark out. */
const MIN_SHARE = 0.05;
const OTHER_HUE = 30;
/** Navy and sky blue share a hue and are still two colours. */
const OTHER_TONE = 35;

/** The first swatch (black for an empty palette), and up to two more that are colours of their own. */
export function suggestSeeds(palette: readonly Swatch[]): SuggestedSeeds {
  const primary = palette[0]?.hex ?? "#000000";
  const seeds = [primary];
  for (const { hex } of substantialColors(palette)) {
    if (seeds.every((seed) => areDistinct(hexToColor(seed), hexToColor(hex)))) seeds.push(hex);
  }
  const [, secondary, accent] = seeds;
  return { primary, ...(secondary && { secondary }), ...(accent && { accent }) };
}

/** Whether a logo has only black, white and greys, so that any accent must come from its owner. */
export function isColorless(palette: readonly Swatch[]): boolean {
  return !palette.some(({ hex }) => isChromatic(hexToColor(hex)));
}

/** @deprecated The name that 0.1.0 documented for `isColorless`. */
export const isColourless = isColorless;

function substantialColors(palette: readonly Swatch[]): Swatch[] {
  const colored = palette.filter(({ hex }) => hexToColor(hex).chroma >= MIN_CHROMA);
  const total = colored.reduce((sum, { share }) => sum + share, 0);
  return colored.filter(({ share }) => share >= total * MIN_SHARE);
}

function areDistinct(seed: Color, candidate: Color): boolean {
  if (!isChromatic(seed)) return true;
  return hueGap(seed, candidate) >= OTHER_HUE || distance(seed, candidate) >= OTHER_TONE;
}
