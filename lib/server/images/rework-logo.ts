import type { Pixels } from "@/lib/palette/pixels";
import type { DarkLogoStyle, MarkCrop } from "@/lib/schemas/logos";
import { openImage } from "./decode/open-image";
import { encodeArtwork, type EncodedImage } from "./encode";
import { project, square, wholeOf } from "./geometry";
import { allWhite } from "./logo/all-white";
import { onPlate } from "./logo/backing";
import { fitLogo, WORKING_FRAME } from "./logo/frames";
import { forDark } from "./logo/legibility";
import { markFromBox } from "./logo/make-mark";
import { findShapes } from "./logo/shapes";

const DARK_LOGOS: Record<DarkLogoStyle, (logo: Pixels) => Pixels | Promise<Pixels>> = {
  automatic: (logo) => forDark(logo, findShapes(logo)),
  original: (logo) => logo,
  white: allWhite,
  plate: onPlate,
};

/** `stored` is a logo that was cut out when it was uploaded. */
export async function drawDarkLogo(
  stored: Uint8Array,
  style: DarkLogoStyle,
): Promise<EncodedImage> {
  return encodeArtwork(await fitLogo(await DARK_LOGOS[style](await decode(stored))));
}

export async function drawMark(stored: Uint8Array, crop: MarkCrop): Promise<EncodedImage> {
  const logo = await decode(stored);
  return encodeArtwork(await markFromBox(logo, project(crop, square(1), logo)));
}

async function decode(bytes: Uint8Array): Promise<Pixels> {
  const source = await openImage(bytes);
  return source.draw(wholeOf(source), WORKING_FRAME);
}
