import { distance, hexToColor, hueGap, isChromatic, type Color } from "./color";
import type { Swatch } from "./extract";
import { RIVALS } from "./rank";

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
const NEAR_WHITE = 90;

/** The first swatch (black for an empty palette), and the colours that go with it. */
export function suggestSeeds(palette: readonly Swatch[]): SuggestedSeeds {
  return seedsAround(palette, palette[0]?.hex ?? "#000000");
}

/** The likeliest brand colours, up to three. White is a plate or a keyline unless it leads. */
export function suggestPrimaries(palette: readonly Swatch[]): string[] {
  return palette
    .map(({ hex }) => hex)
    .filter((hex, index) => index === 0 || !isNearWhite(hexToColor(hex)))
    .slice(0, RIVALS);
}

/**
 * A primary with the logo's other colours. The accent is the logo's own wherever it can be: its third
 * colour, else its second, else a trace of colour that is too small to be the secondary.
 */
export function seedsAround(palette: readonly Swatch[], primary: string): SuggestedSeeds {
  const colors = palette.filter(({ hex }) => hexToColor(hex).chroma >= MIN_CHROMA);
  const total = colors.reduce((sum, { share }) => sum + share, 0);
  const substantial = colors.filter(({ share }) => share >= total * MIN_SHARE);
  const [secondary, third] = distinctFrom(primary, substantial);
  const accent = third ?? secondary ?? distinctFrom(primary, colors)[0];
  return { primary, ...(secondary && { secondary }), ...(accent && { accent }) };
}

/** The seeds with another primary. Those that the logo supplied follow it; those chosen by hand stay. */
export function switchPrimary(
  palette: readonly Swatch[],
  seeds: SuggestedSeeds,
  primary: string,
): SuggestedSeeds {
  const supplied = [suggestSeeds(palette), seedsAround(palette, seeds.primary)];
  const suggested = seedsAround(palette, primary);
  const [secondary, accent] = (["secondary", "accent"] as const).map((role) =>
    supplied.some((own) => own[role] === seeds[role]) ? suggested[role] : seeds[role],
  );
  return { primary, ...(secondary && { secondary }), ...(accent && { accent }) };
}

/** Whether a logo has only black, white and greys, so that any accent must come from its owner. */
export function isColorless(palette: readonly Swatch[]): boolean {
  return !palette.some(({ hex }) => isChromatic(hexToColor(hex)));
}

/** @deprecated The name that 0.1.0 documented for `isColorless`. */
export const isColourless = isColorless;

/** The swatches that differ from the primary and from each other. */
function distinctFrom(primary: string, swatches: readonly Swatch[]): string[] {
  const taken = [primary];
  for (const { hex } of swatches) {
    if (taken.every((seed) => areDistinct(hexToColor(seed), hexToColor(hex)))) taken.push(hex);
  }
  return taken.slice(1);
}

function areDistinct(seed: Color, candidate: Color): boolean {
  if (!isChromatic(seed)) return true;
  return hueGap(seed, candidate) >= OTHER_HUE || distance(seed, candidate) >= OTHER_TONE;
}

function isNearWhite(color: Color): boolean {
  return !isChromatic(color) && color.lightness >= NEAR_WHITE;
}
