import { blue, green, red, type Rgb } from "./color";

/** A decoded image: sRGB, four bytes a pixel in RGBA order, straight (not premultiplied) alpha. */
export interface Pixels {
  data: Uint8Array | Uint8ClampedArray;
  width: number;
  height: number;
}

export const alphaOf = (pixel: number): number => pixel & 255;
export const rgbOf = (pixel: number): Rgb => pixel >>> 8;

/** A pixel as 0xrrggbbaa, or 0 if it is transparent, as everything outside the image is. */
export function readPixel({ data, width, height }: Pixels, x: number, y: number): number {
  if (x < 0 || y < 0 || x >= width || y >= height) return 0;
  const at = (y * width + x) * 4;
  const alpha = data[at + 3];
  if (!alpha) return 0;
  const rgb = ((data[at] ?? 0) << 16) | ((data[at + 1] ?? 0) << 8) | (data[at + 2] ?? 0);
  return alpha === 255 ? (rgb << 8) | alpha : asOnCanvas(rgb, alpha);
}

/**
 * A canvas stores colours premultiplied, which rounds translucent ones. Rounding twice changes
 * nothing more, so doing it to every input makes the browser and the server see the same image.
 */
function asOnCanvas(rgb: Rgb, alpha: number): number {
  const r = roundTrip(red(rgb), alpha);
  const g = roundTrip(green(rgb), alpha);
  const b = roundTrip(blue(rgb), alpha);
  return (r << 24) | (g << 16) | (b << 8) | alpha;
}

function roundTrip(channel: number, alpha: number): number {
  return Math.round((Math.round((channel * alpha) / 255) * 255) / alpha);
}

/** The grid spacing at which about `samples` of an image's pixels are visited. */
export function gridStep({ width, height }: Pixels, samples: number): number {
  return Math.max(1, Math.round(Math.sqrt((width * height) / samples)));
}

/** Visits one pixel in each square of a grid, staggered so that stripes cannot hide between them. */
export function walkGrid(
  { width, height }: Pixels,
  step: number,
  visit: (x: number, y: number) => void,
): void {
  for (let row = 0; row * step < height; row++) {
    const shift = row % step;
    for (let left = 0, drop = 0; left < width; left += step) {
      visit(left + shift, row * step + drop);
      // A remainder here would cost more than reading the pixel.
      if (++drop === step) drop = 0;
    }
  }
}
