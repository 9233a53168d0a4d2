import { isChromatic, nearest, rgbToColor, type Rgb } from "./color";
import { isFringe, isRinging } from "./fringes";
import { isFlat, type Ink } from "./inks";

export interface Artwork {
  inks: Ink[];
  /** The one among them that fills the background, when that is part of the design. */
  ground?: Ink;
}

// As parts of the largest ink. A flat colour was put there on purpose, so it may be smaller.
const FLAT_SPECK = 0.005;
const SPECK = 0.02;
/** A white plate or page would otherwise make specks of everything on it. */
const PAPER_WEIGHT = 0.1;
const PAPER_LIGHTNESS = 85;

/** The inks that someone drew with: no fringes, no specks and no plain background. */
export function findArtwork(inks: readonly Ink[], background: Rgb | undefined): Artwork {
  if (background === undefined) return { inks: withoutArtefacts(inks, []) };
  const ground = nearest(inks, rgbToColor(background));
  const others = inks.filter((ink) => ink !== ground && !isRinging(ink, ground));
  const figures = withoutArtefacts(others, [ground]);
  return isBackdrop(ground, figures) ? { inks: figures } : { inks: [ground, ...figures], ground };
}

function withoutArtefacts(inks: readonly Ink[], behind: readonly Ink[]): Ink[] {
  const largest = Math.max(...inks.map((ink) => ink.area * (isPaper(ink) ? PAPER_WEIGHT : 1)));
  const sizeable = inks.filter((ink) => ink.area >= largest * (isFlat(ink) ? FLAT_SPECK : SPECK));
  return sizeable.filter((ink) => !isFringe(ink, [...behind, ...sizeable]));
}

/** A colourful ground is an app icon's brand colour, and so is a dark one under a white glyph. */
function isBackdrop(ground: Ink, figures: readonly Ink[]): boolean {
  if (figures.length === 0 || isChromatic(ground)) return false;
  return isPaper(ground) || figures.some(isChromatic);
}

function isPaper(ink: Ink): boolean {
  return !isChromatic(ink) && ink.lightness > PAPER_LIGHTNESS;
}
