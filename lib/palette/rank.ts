import { appeal } from "./appeal";
import type { Artwork } from "./artwork";
import { distance } from "./color";
import { isFlat, type Ink } from "./inks";
import { totalArea } from "./shades";

const MAX_SWATCHES = 8;
/** The first few are rivals for the brand colour and may be close; the rest are there for range. */
const RIVALS = 3;
const SPACING = 14;

/** Orders inks by area and appeal. An emblem leads whatever its score. */
export function rankInks({ inks, ground }: Artwork, emblem: Ink | undefined): Ink[] {
  const score = (ink: Ink): number => {
    // A ground's size says how the file was cropped, so it counts for no more than what is on it.
    const area = ink === ground ? Math.min(ink.area, totalArea(inks) - ink.area) : ink.area;
    return area * appeal(ink);
  };
  const ranked = inks.filter((ink) => ink !== emblem).sort((a, b) => score(b) - score(a));
  return emblem ? [emblem, ...ranked] : ranked;
}

/** Takes the best inks, without letting one gradient or one sky fill the palette. */
export function pickDistinct(ranked: readonly Ink[]): Ink[] {
  const picked: Ink[] = [];
  for (const ink of ranked) {
    const addsRange = picked.every((other) => distance(ink, other) >= SPACING);
    if (picked.length < RIVALS || isFlat(ink) || addsRange) picked.push(ink);
  }
  return picked.slice(0, MAX_SWATCHES);
}
