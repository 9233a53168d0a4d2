import { wcagLuminance } from "culori";
import type { Pixels } from "@/lib/palette/pixels";
import { BRAND_IMAGE_SIZES } from "@/lib/server/images/brand-image-sizes";
import { elongation, fitInside, square, wholeOf, type Size } from "@/lib/server/images/geometry";
import { MAX_LONE_SYMBOL_ELONGATION } from "@/lib/server/images/logo/find-symbol";
import type { Brand } from "./brand";
import { centered, paint, rectangle, type Placement } from "./canvas";
import { loadFonts } from "./fonts";
import { drawFreeIcon } from "./icons";
import { leadingOf, setParagraph, type Paragraph } from "./paragraph";
import { backdropFor } from "./plate";
import { placeLine } from "./text";

const CARD = wholeOf(BRAND_IMAGE_SIZES.socialCard);
const BAND = 24;
const TEXT_WIDTH = 960;
const LEADING = 1.25;

/** Everything is centred, since some apps crop the card to a square. */
export async function drawSocialCard(brand: Brand): Promise<Pixels> {
  const { colors, images } = brand;
  if (images.socialCard) {
    const own = images.socialCard;
    return paint(CARD, rectangle(CARD, backdropFor(own)), {
      picture: own,
      box: CARD,
    });
  }

  const isDark = wcagLuminance(colors.background) < 0.2;
  const logo = (isDark ? images.logoDark : undefined) ?? images.logo;
  const picture = logo ?? (await drawFreeIcon(brand, 168));
  const spellsName = elongation(picture) > MAX_LONE_SYMBOL_ELONGATION;
  const size: Size = fitInside(picture, spellsName ? { width: 680, height: 190 } : square(168));

  const title = setParagraph(
    spellsName ? "" : brand.name,
    await loadFonts(brand.headingFont, 700, brand.name, brand.language),
    {
      width: TEXT_WIDTH,
      maxLines: 2,
      sizes: brand.name.length > 24 ? [60, 52, 44] : [76, 64, 52],
    },
  );
  const tagline = setParagraph(
    brand.tagline ?? "",
    await loadFonts(brand.headingFont, 400, brand.tagline, brand.language),
    {
      width: TEXT_WIDTH,
      maxLines: 2,
      sizes: [36, 32, 28],
    },
  );
  const blocks = [
    title && { ...title, color: colors.text, space: 32 },
    tagline && { ...tagline, color: colors.textMuted, space: title ? 12 : 48 },
  ].filter((block) => block !== undefined);

  const height = blocks.reduce((sum, block) => sum + block.space + heightOf(block), size.height);
  let top = (CARD.height - BAND - height) / 2;
  const placement: Placement = { picture, box: { ...centered(size, CARD), top } };
  top += size.height;
  let shapes =
    rectangle(CARD, colors.background) +
    rectangle({ ...CARD, top: CARD.height - BAND, height: BAND }, colors.primary);
  for (const block of blocks) {
    shapes += centerLines(block, top + block.space, block.color);
    top += block.space + heightOf(block);
  }
  return paint(CARD, shapes, placement);
}

function heightOf({ lines, size }: Paragraph): number {
  return lines.length * size * leadingOf({ lines }, LEADING);
}

function centerLines({ lines, size }: Paragraph, top: number, color: string): string {
  const placed = lines.map((line, row) => {
    const x = (CARD.width - line.width * size) / 2;
    return placeLine(
      line,
      x,
      top + size * (row * leadingOf({ lines }, LEADING) + 0.97),
      size,
      color,
    );
  });
  return placed.join("");
}
