import type { Pixels } from "@/lib/palette/pixels";
import type { Box, Size } from "@/lib/server/images/geometry";
import { AppError, isAppError } from "@/lib/validation/errors";

/** An image that is within the limits and not decoded yet. Its size is the most detail it has. */
export interface Source extends Size {
  /** Draws `region` upright and in sRGB, shrunk if need be to fit `frame`. */
  draw(region: Box, frame: Size): Promise<Pixels>;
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
