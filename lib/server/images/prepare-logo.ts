import { extractPalette, type Swatch } from "@/lib/palette/extract";
import { openImage } from "./decode/open-image";
import { encodeArtwork, type EncodedImage, encodePng } from "./encode";
import { cutOut } from "./logo/cut-out";
import { drawContent } from "./logo/draw-content";
import { fitLogo, WORKING_FRAME } from "./logo/frames";
import { makeLegible } from "./logo/legibility";
import { makeMark } from "./logo/make-mark";
import { PALETTE_FRAME } from "./read-logo";

export interface PreparedLogo {
  palette: Swatch[];
  images: {
    /** Exactly what `readLogoPixels` gives, as a PNG with no profile. */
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

  const [paletteSource, logo, logoDark, mark] = await Promise.all([
    encodePng(pixels),
    fitLogo(onLight).then(encodeArtwork),
    fitLogo(makeLegible(artwork, "dark")).then(encodeArtwork),
    makeMark(artwork, onLight).then((symbol) => symbol && encodeArtwork(symbol)),
  ]);
  const images = { paletteSource, logo, logoDark, ...(mark && { mark }) };
  return { palette: extractPalette(pixels), images };
}
