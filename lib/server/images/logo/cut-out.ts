import type { Pixels } from "@/lib/palette/pixels";
import { crop } from "@/lib/server/images/bitmap";
import { grow, longestEdge } from "@/lib/server/images/geometry";
import { findContent, isPaper, tileColor } from "./background";
import { removePaper } from "./remove-paper";

/** Enough paper, in pixels, to surround the artwork. More would only be more work. */
const PAPER_RIM = 6;

export function trim(pixels: Pixels): Pixels {
  const content = findContent(pixels, "transparent");
  return content ? crop(pixels, content) : pixels;
}

/** The artwork alone. A coloured background stays, as a tile: it is part of the design. */
export function cutOut(pixels: Pixels): Pixels {
  const artwork = trim(pixels);
  const background = tileColor(artwork);
  if (!background) return artwork;

  const content = findContent(artwork, background);
  const cut =
    content &&
    isPaper(background) &&
    removePaper(crop(artwork, grow(content, PAPER_RIM, artwork)), background);
  if (cut) return trim(cut);
  // Transparency around a tile shows that its size was chosen.
  if (!content || artwork.width < pixels.width || artwork.width === artwork.height) return artwork;
  const margin = Math.min(content.height * 0.45, longestEdge(content) * 0.3);
  return crop(artwork, grow(content, margin, artwork));
}
