import type { Pixels } from "@/lib/palette/pixels";
import { crop } from "./bitmap";
import { openImage } from "./decode/open-image";
import { encodeArtwork, encodePng } from "./encode";
import type { EncodedImage } from "./encoded-image";
import { grow } from "./geometry";
import { cutOut } from "./logo/cut-out";
import { drawContent } from "./logo/draw-content";
import { findSymbol } from "./logo/find-symbol";
import { fitLogo, fitMark, WORKING_FRAME } from "./logo/frames";
import { makeLegible } from "./logo/legibility";
import { PALETTE_FRAME } from "./read-logo";

export interface PreparedLogo {
  /** The same as `readLogoPixels` gives. */
  pixels: Pixels;
  images: {
    /** Exactly `pixels`, as a PNG with no profile. */
    paletteSource: EncodedImage;
    logo: EncodedImage;
    logoDark: EncodedImage;
    /** Absent for a logo that is only a name. */
    mark?: EncodedImage;
  };
}

/** Everything that is stored from one upload. */
export async function prepareLogo(bytes: Uint8Array): Promise<PreparedLogo> {
  const source = await openImage(bytes);
  const pixels = await drawContent(source, PALETTE_FRAME);
  const artwork = cutOut(await drawContent(source, WORKING_FRAME));
  const onLight = makeLegible(artwork, "light");
  const symbol = findSymbol(artwork);

  const [paletteSource, logo, logoDark, mark] = await Promise.all([
    encodePng(pixels),
    fitLogo(onLight).then(encodeArtwork),
    fitLogo(makeLegible(artwork, "dark")).then(encodeArtwork),
    symbol && fitMark(crop(onLight, grow(symbol, 1, artwork))).then(encodeArtwork),
  ]);
  return { pixels, images: { paletteSource, logo, logoDark, ...(mark && { mark }) } };
}
