import { findArtwork } from "./artwork";
import { measureInks, type Candidate } from "./features";
import { groupIntoInks } from "./inks";
import type { Pixels } from "./pixels";
import { sampleColors } from "./sample";
import { poolShades } from "./shades";

/** Every ink of an image's artwork, measured for ranking. None if the image is invisible. */
export function findCandidates(pixels: Pixels): Candidate[] {
  const { tallies, background, scale } = sampleColors(pixels);
  if (tallies.size === 0) return [];
  const artwork = findArtwork(groupIntoInks(poolShades(tallies)), background);
  return measureInks(pixels, artwork, scale);
}
