import { findArtwork } from "./artwork";
import { nearest, rgbToHex } from "./color";
import { findEmblem } from "./emblem";
import { groupIntoInks } from "./inks";
import type { Pixels } from "./pixels";
import { pickDistinct, rankInks } from "./rank";
import { sampleColors } from "./sample";
import { poolShades, totalArea } from "./shades";

export interface Swatch {
  hex: string;
  /** The part of the artwork that is nearest to this colour, from 0 to 1. */
  share: number;
}

/** Up to eight colours of an image, the likeliest brand colour first. None if it is invisible. */
export function extractPalette(pixels: Pixels): Swatch[] {
  const { tallies, background, scale } = sampleColors(pixels);
  if (tallies.size === 0) return [];
  const artwork = findArtwork(groupIntoInks(poolShades(tallies)), background);
  const picked = pickDistinct(rankInks(artwork, findEmblem(pixels, artwork.inks, scale)));
  return picked.map((ink) => {
    const represented = artwork.inks.filter((other) => nearest(picked, other) === ink);
    return { hex: rgbToHex(ink.rgb), share: totalArea(represented) / totalArea(artwork.inks) };
  });
}
