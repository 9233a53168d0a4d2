import { blue, green, red, type Rgb } from "./color";

/** A decoded image: sRGB, four bytes a pixel in RGBA order, straight (not premultiplied) alpha. */
export interface Pixels {
  data: Uint8Array | Uint8ClampedArray;
  width: number;
  height: number;
}

/** Reads a pixel as 0xrrggbbaa. Everything outside the image is transparent. */
export type PixelReader = (x: number, y: number) => number;

export const alphaOf = (pixel: number): number => pixel & 255;
export const rgbOf = (pixel: number): Rgb => pixel >>> 8;

export function pixelReader({ data, width, height }: Pixels): PixelReader {
  const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  return (x, y) => {
    if (x < 0 || y < 0 || x >= width || y >= height) return 0;
    const pixel = view.getInt32((y * width + x) * 4);
    const alpha = alphaOf(pixel);
    return alpha === 255 || alpha === 0 ? pixel : asOnCanvas(rgbOf(pixel), alpha);
  };
}

/**
 * A canvas stores colours premultiplied, which rounds translucent ones. Rounding twice changes
 * nothing more, so doing it to every input makes the browser and the server see the same image.
 */
function asOnCanvas(rgb: Rgb, alpha: number): number {
  const round = (value: number): number =>
    Math.round((Math.round((value * alpha) / 255) * 255) / alpha);
  return (round(red(rgb)) << 24) | (round(green(rgb)) << 16) | (round(blue(rgb)) << 8) | alpha;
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
    for (let column = 0; column * step < width; column++) {
      visit(column * step + (row % step), row * step + (column % step));
    }
  }
}
