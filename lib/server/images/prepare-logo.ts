import { extractPalette, type Swatch } from "@/lib/palette/extract";
import { openImage } from "./decode/open-image";
import { encodeArtwork, type EncodedImage, encodePng, encodeSource } from "./encode";
import { cutOut } from "./logo/cut-out";
import { drawContent } from "./logo/draw-content";
import { fitLogo, fitSource, WORKING_FRAME } from "./logo/frames";
import { forDark, forLight } from "./logo/legibility";
import { makeMark } from "./logo/make-mark";
import { findShapes } from "./logo/shapes";
import { PALETTE_FRAME } from "./read-logo";

export interface PreparedLogo {
  palette: Swatch[];
  images: {
    /** Exactly what `readLogoPixels` gives, as a PNG with no profile. */
    paletteSource: EncodedImage;
    /** Cut out but not repainted: what another dark logo or mark is made from. */
    logoSource: EncodedImage;
    logo: EncodedImage;
    logoDark: EncodedImage;
    /** Absent for a logo that is only a name. */
    mark?: EncodedImage;
  };
  warnings: string[];
}

/** Everything that is stored from one upload. */
export async function prepareLogo(bytes: Uint8Array): Promise<PreparedLogo> {
  const source = await openImage(bytes);
  const pixels = await drawContent(source, PALETTE_FRAME);
  const artwork = cutOut(await drawContent(source, WORKING_FRAME));
  const reduced = await fitSource(artwork);
  const shapes = findShapes(reduced);
  const onLight = forLight(reduced, shapes);
  const onDark = await forDark(reduced, shapes);
  const light = fitLogo(onLight).then(encodeArtwork);

  const [paletteSource, logoSource, logo, logoDark, mark] = await Promise.all([
    encodePng(pixels),
    encodeSource(reduced),
    light,
    onDark === onLight ? light : fitLogo(onDark).then(encodeArtwork),
    makeMark(reduced, shapes, onLight === reduced ? artwork : onLight).then(
      (symbol) => symbol && encodeArtwork(symbol),
    ),
  ]);
  const images = { paletteSource, logoSource, logo, logoDark, ...(mark && { mark }) };
  return { palette: extractPalette(pixels), images, warnings: source.warnings };
}
