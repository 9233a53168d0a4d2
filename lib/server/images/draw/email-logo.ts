import type { Pixels } from "@/lib/palette/pixels";
import { BRAND_IMAGE_SIZES } from "@/lib/server/images/brand-image-sizes";
import { elongation, square, wholeOf } from "@/lib/server/images/geometry";
import type { Brand } from "./brand";
import { centered, paint, rectangle } from "./canvas";
import { loadFonts } from "./fonts";
import { drawFreeIcon } from "./icons";
import { leadingOf, setParagraph } from "./paragraph";
import { backdropFor, PLATES } from "./plate";
import { placeLine, setLine } from "./text";

const FRAME = wholeOf(BRAND_IMAGE_SIZES.emailLogo);
const PADDING = 42;
const CORNER = 30;
const ICON = 120;
const GAP = 30;

/**
 * Mail clients in dark mode repaint backgrounds but not images, so the logo brings a plate. The
 * image has a fixed size, which Outlook needs stated, and the plate hugs the logo in its middle.
 */
export async function drawEmailLogo(brand: Brand): Promise<Pixels> {
  const logo = brand.images.emailLogo ?? brand.images.logo;
  if (!logo) return drawLockup(brand);
  const height = FRAME.height - (elongation(logo) > 2.5 ? 2.4 : 1.7) * PADDING;
  const width = Math.min(FRAME.width - 2 * PADDING, (height * logo.width) / logo.height);
  const box = centered({ width, height }, FRAME);
  return paint(FRAME, plate(width, backdropFor(logo)), { picture: logo, box });
}

/** The mark or monogram, with the name beside it. */
async function drawLockup(brand: Brand): Promise<Pixels> {
  const fonts = await loadFonts(brand.headingFont, 700, brand.name, brand.language);
  // A Chinese character takes the room of two Latin letters.
  const isLong = setLine(brand.name, fonts).width > 10 || brand.name.length > 18;
  const name = setParagraph(brand.name, fonts, {
    width: FRAME.width - 2 * PADDING - ICON - GAP,
    maxLines: isLong ? 2 : 1,
    sizes: isLong ? [48, 42, 36] : [64, 56, 48, 40],
  });
  const { lines = [], size = 0, direction } = name ?? {};
  const width = ICON + Math.max(0, ...lines.map((line) => GAP + line.width * size));
  const left = (FRAME.width - width) / 2;
  const leading = leadingOf({ lines }, 1.15);
  const mirror = (x: number, itsWidth: number): number =>
    direction === "rtl" ? FRAME.width - x - itsWidth : x;
  const text = lines.map((line, row) => {
    const baseline = FRAME.height / 2 + size * (0.36 + (row - (lines.length - 1) / 2) * leading);
    return placeLine(
      line,
      mirror(left + ICON + GAP, line.width * size),
      baseline,
      size,
      PLATES.dark,
    );
  });
  return paint(FRAME, plate(width, PLATES.light) + text.join(""), {
    picture: await drawFreeIcon(brand, ICON),
    box: { ...centered(square(ICON), FRAME), left: mirror(left, ICON) },
  });
}

function plate(contentWidth: number, color: string): string {
  const width = Math.max(FRAME.height, 2 * Math.round(contentWidth / 2 + PADDING));
  return rectangle(centered({ width, height: FRAME.height }, FRAME), color, CORNER);
}
