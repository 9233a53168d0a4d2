import type { Pixels } from "@/lib/palette/pixels";
import { openImage } from "./decode/open-image";
import { square } from "./geometry";
import { drawContent } from "./logo/draw-content";

export const PALETTE_FRAME = square(512);

/** What the palette is read from: upright sRGB, with a rim of its background left around it. */
export async function readLogoPixels(bytes: Uint8Array): Promise<Pixels & { warnings: string[] }> {
  const source = await openImage(bytes);
  return { ...(await drawContent(source, PALETTE_FRAME)), warnings: source.warnings };
}
