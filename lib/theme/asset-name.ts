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
