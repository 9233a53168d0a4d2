import sharp from "sharp";
import type { Pixels } from "@/lib/palette/pixels";
import { toPixels } from "@/lib/server/images/bitmap";
import type { Box, Size } from "@/lib/server/images/geometry";
import { packageFile } from "@/lib/server/infra/package-file";
import { malformed } from "./errors";

interface Drawing {
  svg: string;
  /** The size of the whole drawing, and the part of it that is wanted. */
  size: Size;
  region: Box;
}

/** Markup does not show what it will cost to draw; the pool's limits end one that costs too much. */
export async function renderSvg({ svg, size, region }: Drawing): Promise<Pixels> {
  // Setting text in a font is how sharp installs it.
  const fontfile = svg.includes("<text") && findFallbackFont();
  if (fontfile)
    await sharp({ text: { text: "a", fontfile } })
      .raw()
      .toBuffer();
  try {
    const image = sharp(Buffer.from(svg), { limitInputPixels: false, unlimited: true });
    return await toPixels(image.resize({ ...size, fit: "fill" }).extract(region));
  } catch (cause) {
    throw malformed("it could not be drawn", cause);
  }
}

/**
 * For live text on a server with no fonts. The renderer cannot read our own, which are WOFF2, so
 * this borrows the one TrueType file among our dependencies.
 */
export function findFallbackFont(): string | undefined {
  try {
    return packageFile("next/dist/compiled/@vercel/og/Geist-Regular.ttf");
  } catch {
    return undefined;
  }
}
