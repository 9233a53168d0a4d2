import { AppError } from "@/lib/validation/errors";
import { UPLOAD_LIMIT } from "@/lib/validation/uploads";

const MIB = 1024 * 1024;

export const IMAGE_LIMITS = {
  /** Of an upload, and of an SVG once it is unzipped and its entities are expanded. */
  bytes: UPLOAD_LIMIT,
  /** Of a raster, and of all the rasters in one SVG together. */
  pixels: 64_000_000,
  /** Decoders hold whole rows, so a thin strip costs far more than its pixels suggest. */
  edge: 65_535,
  /** Counted as drawn: an element that is used ten times counts ten times. */
  svgElements: 100_000,
  svgDepth: 100,
  /** Of the declarations and comments that come before the root. */
  svgPrologCharacters: 256 * 1024,
  /** Uses of entities; and, counted apart, of variables and newer colour functions. */
  svgSubstitutions: 100_000,
  svgFilterSteps: 1_000,
  /** On a path, or with positions of their own. */
  svgPlacedLetters: 5_000,
  svgImages: 200,
  svgNestedSvgs: 16,
} as const;

export function tooManyBytes(subject: string): AppError {
  return new AppError(
    "too_large",
    `${subject} is larger than ${IMAGE_LIMITS.bytes / MIB} MB. Export a smaller copy.`,
  );
}

export function checkPixelCount(width: number, height: number): void {
  const { pixels, edge } = IMAGE_LIMITS;
  if (width * height <= pixels && Math.max(width, height) <= edge) return;
  const limit = width * height > pixels ? `${pixels / 1e6} megapixels` : `${edge} pixels a side`;
  throw new AppError(
    "too_large",
    `The image is ${width} × ${height} pixels, over the limit of ${limit}. ` +
      "Export a smaller copy: 2000 pixels wide is plenty.",
  );
}
