/**
 * A stored file is named by its content's hash and, for an image, its size: `9f86…-640x160.png`.
 * A page can therefore reserve an image's space, and cache it for ever, without a query.
 */
export const IMAGE_NAME = /^[\da-f]{32}-(\d{1,5})x(\d{1,5})\.(png|jpg|webp)$/;
export const FONT_NAME = /^[\da-f]{32}\.woff2$/;

/** Where a partner's host serves its assets. */
export const ASSET_BASE = "/brand/assets";

export interface ImageSource {
  src: string;
  width: number;
  height: number;
}

export function imageSource(name: string, base: string = ASSET_BASE): ImageSource {
  const [, width, height] = IMAGE_NAME.exec(name) ?? [];
  return { src: `${base}/${name}`, width: Number(width), height: Number(height) };
}

/** The only widths that a picture is shrunk to, so that a visitor cannot ask for work without end. */
export const PICTURE_WIDTHS = [120, 240, 360, 480, 720, 960, 1280, 1800];

export interface SizedPicture {
  original: string;
  width: number;
}

/** The narrower copies that a stored file can have. One that is nearly as wide would save nothing. */
export function sizedCopies(original: string): SizedPicture[] {
  const most = imageSource(original).width * 0.9;
  return PICTURE_WIDTHS.filter((width) => width <= most).map((width) => ({ original, width }));
}

/** `9f86…-1200x800.png.720w.webp` */
export function sizedName({ original, width }: SizedPicture): string {
  return `${original}.${width}w.webp`;
}

export function parseSizedName(name: string): SizedPicture | undefined {
  return sizedCopies(name.replace(/\.\d+w\.webp$/, "")).find((copy) => sizedName(copy) === name);
}
