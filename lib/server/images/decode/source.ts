import type { Pixels } from "@/lib/palette/pixels";
import {
  fitInside,
  longestEdge,
  project,
  scaleSize,
  shrinkInside,
  square,
  type Box,
  type Size,
} from "@/lib/server/images/geometry";
import { AppError, isAppError } from "@/lib/validation/errors";

/** An image that is within the limits and not decoded yet. Its size is the most detail it has. */
export interface Source extends Size {
  /** Draws `region` upright and in sRGB, shrunk if need be to fit `frame`. */
  draw(region: Box, frame: Size): Promise<Pixels>;
  /** What of the file is missing or different when drawn, and what to export instead. */
  warnings: string[];
}

/** How far we zoom in on a small logo on a large page; the SVG renderer stops at 32,767. */
const FULL_DETAIL = square(16_384);

/** A drawing of any resolution. `render` scales the whole to `size`, and draws `region` of that. */
export function vectorSource(
  page: Size,
  warnings: string[],
  render: (size: Size, region: Box) => Promise<Pixels>,
): Source {
  const detail = fitInside(page, FULL_DETAIL);
  return {
    ...detail,
    warnings,
    draw(region, frame) {
      const target = shrinkInside(region, frame);
      const size = scaleSize(detail, longestEdge(target) / longestEdge(region));
      const drawn = project(region, detail, size);
      // Rounding outwards may add a pixel, which must not overflow the frame.
      const width = Math.min(drawn.width, target.width);
      const height = Math.min(drawn.height, target.height);
      return render(size, { ...drawn, width, height });
    },
  };
}

/** A decoder's own words mean nothing to a partner, so they go to the log as the cause. */
export function damaged(format: string, cause: unknown): AppError {
  if (isAppError(cause)) return cause;
  return new AppError(
    "unreadable_image",
    `This ${format.toUpperCase()} file is damaged or incomplete. Export it again and upload the new copy.`,
    { cause },
  );
}
