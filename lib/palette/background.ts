import { blue, channelGap, green, red, type Rgb } from "./color";
import { alphaOf, readPixel, rgbOf, type Pixels } from "./pixels";

const PROBES_PER_SIDE = 32;
/** Less than all, since artwork often touches the border. */
const MIN_BORDER_SHARE = 0.6;
/** Paper grain and JPEG noise stay within this many levels. */
const GRAIN = 10;

/** The opaque colour that runs along most of the border, if there is one. */
export function findBackground(pixels: Pixels): Rgb | undefined {
  const border = probeBorder(pixels);
  const opaque = border.filter((pixel) => alphaOf(pixel) === 255).map(rgbOf);
  const brightness = (rgb: Rgb): number => red(rgb) + green(rgb) + blue(rgb);
  const median = opaque.sort((a, b) => brightness(a) - brightness(b))[opaque.length >> 1];
  if (median === undefined) return undefined;
  const matches = opaque.filter((rgb) => isBackground(rgb, median));
  return matches.length >= border.length * MIN_BORDER_SHARE ? median : undefined;
}

export function isBackground(rgb: Rgb, background: Rgb | undefined): boolean {
  return background !== undefined && channelGap(rgb, background) <= GRAIN;
}

function probeBorder(pixels: Pixels): number[] {
  const { width, height } = pixels;
  return Array.from({ length: PROBES_PER_SIDE }, (_, index) => {
    const along = (index + 0.5) / PROBES_PER_SIDE;
    const x = Math.floor(along * width);
    const y = Math.floor(along * height);
    return [
      readPixel(pixels, x, 0),
      readPixel(pixels, x, height - 1),
      readPixel(pixels, 0, y),
      readPixel(pixels, width - 1, y),
    ];
  }).flat();
}
