import { findCandidates } from "./candidates";
import { nearest, rgbToHex } from "./color";
import type { Pixels } from "./pixels";
import { pickDistinct, rankInks } from "./rank";
import { totalArea } from "./shades";

export interface Swatch {
  hex: string;
  /** The part of the artwork that is nearest to this colour, from 0 to 1. */
  share: number;
}

/** Up to eight colours of an image, the likeliest brand colour first. None if it is invisible. */
export function extractPalette(pixels: Pixels): Swatch[] {
  const inks = rankInks(findCandidates(pixels));
  const picked = pickDistinct(inks);
  return picked.map((ink) => {
    const represented = inks.filter((other) => nearest(picked, other) === ink);
    return { hex: rgbToHex(ink.rgb), share: totalArea(represented) / totalArea(inks) };
  });
}
