import { formatHex } from "culori";
import type { Pixels } from "@/lib/palette/pixels";
import { toSharp } from "./bitmap";
import { BRAND_IMAGE_SIZES, BRAND_IMAGE_SLOTS, type BrandImageKind } from "./brand-image-sizes";
import { openImage } from "./decode/open-image";
import type { Brand, BrandColors, ImageSlot } from "./draw/brand";
import { drawEmailLogo } from "./draw/email-logo";
import { packIco } from "./draw/ico";
import { drawFreeIcon, drawOwnIcon, drawSolidIcon } from "./draw/icons";
import { drawSocialCard } from "./draw/social-card";
import { encodePng } from "./encode";
import { square, wholeOf } from "./geometry";

export { BRAND_IMAGE_SIZES, type BrandImageKind, type ImageSlot };

export type BrandImageInputs = Brand<Uint8Array>;

const FAVICON_EDGES = [16, 32, BRAND_IMAGE_SIZES.favicon.width];
const INPUT_FRAME = square(1200);

/** An ICO for the favicon and a PNG for every other kind, of the size in `BRAND_IMAGE_SIZES`. */
export async function renderBrandImage(
  kind: BrandImageKind,
  inputs: BrandImageInputs,
): Promise<Buffer> {
  const images = await decodeSlots(inputs, BRAND_IMAGE_SLOTS[kind]);
  const brand: Brand = { ...inputs, colors: toHexColors(inputs.colors), images };
  const { width } = BRAND_IMAGE_SIZES[kind];
  switch (kind) {
    case "favicon":
      return renderFavicon(brand);
    case "mark":
    case "icon192":
    case "icon512":
      return (await encodePng(await drawFreeIcon(brand, width))).bytes;
    case "appleIcon":
    case "maskableIcon": {
      const own = images[kind];
      return toOpaquePng(
        await (own
          ? drawOwnIcon(own, width, true)
          : drawSolidIcon(brand, width, kind === "maskableIcon")),
      );
    }
    case "socialCard":
      return toOpaquePng(await drawSocialCard(brand));
    case "emailLogo":
      return (await encodePng(await drawEmailLogo(brand))).bytes;
  }
}

async function renderFavicon(brand: Brand): Promise<Buffer> {
  const own = brand.images.favicon;
  const icons = FAVICON_EDGES.map((edge) =>
    (own ? drawOwnIcon(own, edge, false) : drawFreeIcon(brand, edge)).then(encodePng),
  );
  return packIco(await Promise.all(icons));
}

function toOpaquePng(pixels: Pixels): Promise<Buffer> {
  return toSharp(pixels).removeAlpha().png({ compressionLevel: 8 }).toBuffer();
}

async function decodeSlots(
  inputs: BrandImageInputs,
  slots: readonly ImageSlot[],
): Promise<Brand["images"]> {
  const images: Brand["images"] = {};
  for (const slot of slots) {
    const bytes = inputs.images[slot];
    if (!bytes) continue;
    const source = await openImage(bytes);
    images[slot] = await source.draw(wholeOf(source), INPUT_FRAME);
  }
  return images;
}

/** These are written into SVG markup, so nothing but a colour may pass. */
function toHexColors(colors: BrandColors): BrandColors {
  const hex = (role: keyof BrandColors): string => {
    const value = formatHex(colors[role]);
    if (!value) throw new TypeError(`The ${role} colour is not a colour.`);
    return value;
  };
  return {
    primary: hex("primary"),
    textOnPrimary: hex("textOnPrimary"),
    background: hex("background"),
    text: hex("text"),
    textMuted: hex("textMuted"),
  };
}
