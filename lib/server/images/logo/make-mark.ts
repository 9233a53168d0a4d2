import type { Pixels } from "@/lib/palette/pixels";
import { crop, type Rgb, rgbToHex, toPixels, toSharp } from "@/lib/server/images/bitmap";
import { elongation, grow, longestEdge } from "@/lib/server/images/geometry";
import { tileColor } from "./background";
import { trim } from "./cut-out";
import { findSymbol } from "./find-symbol";
import { fitMark } from "./frames";
import { removePaper } from "./remove-paper";

/** Around a symbol on its tile, as a share of the symbol. */
const TILE_MARGIN = 0.22;

/** The square mark, if the logo has a symbol: found in `artwork`, and cut from `legible`. */
export async function makeMark(artwork: Pixels, legible: Pixels): Promise<Pixels | undefined> {
  const color = elongation(artwork) > 1.1 ? tileColor(artwork) : undefined;
  const offTile = color && removePaper(artwork, color);
  if (offTile) return markOnTile(trim(offTile), color);
  const symbol = findSymbol(artwork);
  return symbol && fitMark(crop(legible, grow(symbol, 1, artwork)));
}

/** A logo on a coloured field gives its symbol on a square of that colour. */
async function markOnTile(logo: Pixels, color: Rgb): Promise<Pixels | undefined> {
  const symbol = findSymbol(logo);
  if (!symbol) return undefined;
  const mark = await fitMark(crop(logo, symbol));
  const background = rgbToHex(color);
  const margin = Math.round(longestEdge(mark) * TILE_MARGIN);
  const sides = { left: margin, right: margin, top: margin, bottom: margin };
  return fitMark(
    await toPixels(
      toSharp(mark)
        .flatten({ background })
        .extend({ ...sides, background }),
    ),
  );
}
