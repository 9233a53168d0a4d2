import {
  ASSET_BASE,
  type ImageSource,
  imageSource,
  sizedCopies,
  sizedName,
} from "@/lib/theme/asset-name";
import { type LinkBase, picture, withBase } from "./links";

interface Place {
  /** Its width at most, in CSS pixels, as components/portal/styles lay it out. */
  width: (aspect: number) => number;
  /** Up to this width of the window, it spans the content. */
  fullBelow?: number;
  /** The shape that it is cropped to. */
  crop?: number;
}

const PLACES = {
  logo: { width: (aspect) => Math.min(52 * aspect, 280) },
  heroArt: { width: (aspect) => Math.min(180 * aspect, 340) },
  banner: { width: () => 640, fullBelow: 740, crop: 4 / 3 },
  grid: { width: () => 440, fullBelow: 640, crop: 16 / 10 },
  masonry: { width: () => 440, fullBelow: 640 },
  list: { width: () => 300, fullBelow: 580, crop: 16 / 10 },
  prose: { width: () => 780, fullBelow: 860 },
} satisfies Record<string, Place>;

export type PicturePlace = keyof typeof PLACES;

/** The content's share of a narrow window, in `vw`. */
const CONTENT_SHARE = 90;

interface PictureSizes {
  srcSet: string;
  sizes: string;
}

/** All the attributes of an uploaded image in one of the portal's places. */
export function sizedPicture(
  portal: { base: LinkBase },
  name: string,
  place: PicturePlace,
): ImageSource & Partial<PictureSizes> {
  return { ...picture(portal, name), ...pictureSizes(portal.base, name, place) };
}

/** The `srcset` and `sizes` that let a browser fetch no more of a picture than its place shows. */
export function pictureSizes(
  base: LinkBase,
  name: string,
  place: PicturePlace,
): PictureSizes | undefined {
  const copies = sizedCopies(name);
  if (copies.length === 0) return undefined;
  const { width, height } = imageSource(name);
  const candidate = (file: string, pixels: number): string =>
    `${withBase(base, `${ASSET_BASE}/${file}`)} ${pixels}w`;
  const srcSet = [
    ...copies.map((copy) => candidate(sizedName(copy), copy.width)),
    candidate(name, width),
  ].join(", ");

  const { width: widest, fullBelow, crop }: Place = PLACES[place];
  const aspect = width / height;
  // A picture that is cropped at its sides is drawn wider than its place.
  const scale = crop ? Math.max(1, aspect / crop) : 1;
  const narrow = fullBelow && `(max-width: ${fullBelow}px) ${Math.ceil(CONTENT_SHARE * scale)}vw, `;
  return { srcSet, sizes: `${narrow ?? ""}${Math.ceil(widest(aspect) * scale)}px` };
}
