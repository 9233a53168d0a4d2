import type { Pixels } from "@/lib/palette/pixels";
import { BRAND_IMAGE_SIZES } from "./brand-image-sizes";
import { openImage } from "./decode/open-image";
import type { Source } from "./decode/source";
import { encodeArtwork, type EncodedImage, encodeWebp } from "./encode";
import { fitInside, type Size, square, wholeOf } from "./geometry";
import { cutOut, trim } from "./logo/cut-out";
import { drawContent } from "./logo/draw-content";
import { fitLogo, fitMark, WORKING_FRAME } from "./logo/frames";

export const PHOTO_QUALITY = 78;

const PREPARERS = {
  logo: (source) => artwork(source, (pixels) => fitLogo(cutOut(pixels))),
  // White behind these two is a plate that keeps them legible on dark.
  logoDark: (source) => artwork(source, (pixels) => fitLogo(trim(pixels))),
  emailLogo: (source) => artwork(source, (pixels) => fitLogo(trim(pixels))),
  mark: (source) => artwork(source, (pixels) => fitMark(cutOut(pixels))),
  favicon: (source) => icon(source),
  appleIcon: (source) => icon(source),
  maskableIcon: (source) => icon(source),
  socialCard: (source) => drawCovering(source, BRAND_IMAGE_SIZES.socialCard).then(encodeArtwork),
  banner: (source) => photo(source, { width: 2400, height: 1600 }),
  item: (source) => photo(source, square(1200)),
} satisfies Record<string, (source: Source) => Promise<EncodedImage>>;

export type PictureKind = keyof typeof PREPARERS;

/** A partner's own picture for one slot: upright, in sRGB and no larger than its use needs. */
export async function preparePicture(
  bytes: Uint8Array,
  kind: PictureKind,
): Promise<EncodedImage & { warnings: string[] }> {
  const source = await openImage(bytes);
  return { ...(await PREPARERS[kind](source)), warnings: source.warnings };
}

async function artwork(
  source: Source,
  fit: (pixels: Pixels) => Promise<Pixels>,
): Promise<EncodedImage> {
  return encodeArtwork(await fit(await drawContent(source, WORKING_FRAME)));
}

/** An icon's margins are part of its design, so nothing is trimmed. */
async function icon(source: Source): Promise<EncodedImage> {
  return encodeArtwork(await fitMark(await source.draw(wholeOf(source), square(512))));
}

async function photo(source: Source, frame: Size): Promise<EncodedImage> {
  return encodeWebp(await source.draw(wholeOf(source), frame), PHOTO_QUALITY);
}

/** The middle of the picture in the frame's proportions, unless that would cut off much of it. */
function drawCovering(source: Source, frame: Size): Promise<Pixels> {
  const size = fitInside(frame, source);
  if (size.width < source.width * 0.7 || size.height < source.height * 0.7) {
    return source.draw(wholeOf(source), frame);
  }
  const [left, top] = [(source.width - size.width) >> 1, (source.height - size.height) >> 1];
  return source.draw({ left, top, ...size }, frame);
}
