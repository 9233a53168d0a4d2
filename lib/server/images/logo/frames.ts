import type { Pixels } from "@/lib/palette/pixels";
import { resize, toPixels, toSharp } from "@/lib/server/images/bitmap";
import { longestEdge, shrinkInside, square, type Size } from "@/lib/server/images/geometry";

/** The size at which artwork is cut out, so that shrinking hides the seams. */
export const WORKING_FRAME: Size = { width: 2000, height: 1000 };

/** Enough to tell shapes apart and to repaint them, at a fraction of the work. */
const SOURCE_FRAME: Size = { width: 1600, height: 512 };

/** Five times the height in a page's header, which also covers the social card. */
const LOGO_FRAME: Size = { width: 1200, height: 240 };
const MARK_FRAME = square(512);

export function fitSource(artwork: Pixels): Promise<Pixels> {
  return resize(artwork, shrinkInside(artwork, SOURCE_FRAME));
}

export function fitLogo(logo: Pixels): Promise<Pixels> {
  return resize(logo, shrinkInside(logo, LOGO_FRAME));
}

/** Centres the symbol in a transparent square. */
export async function fitMark(symbol: Pixels): Promise<Pixels> {
  const fitted = await resize(symbol, shrinkInside(symbol, MARK_FRAME));
  const [spareX, spareY] = [
    longestEdge(fitted) - fitted.width,
    longestEdge(fitted) - fitted.height,
  ];
  return toPixels(
    toSharp(fitted).extend({
      left: Math.floor(spareX / 2),
      right: Math.ceil(spareX / 2),
      top: Math.floor(spareY / 2),
      bottom: Math.ceil(spareY / 2),
      background: "#0000",
    }),
  );
}
