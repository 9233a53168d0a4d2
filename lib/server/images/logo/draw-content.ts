import type { Pixels } from "@/lib/palette/pixels";
import type { Source } from "@/lib/server/images/decode/source";
import {
  areaOf,
  grow,
  longestEdge,
  project,
  wholeOf,
  type Size,
} from "@/lib/server/images/geometry";
import { AppError } from "@/lib/validation/errors";
import { findBackground, findContent, isPaper } from "./background";

/** The rim to leave, as a share of the artwork's longest edge. A coloured one is part of a logo. */
const RIM = { empty: 0.08, colored: 0.35 };
/** A crop that keeps more of the area than this gains too little detail to decode again. */
const WORTH_CROPPING = 0.5;

/** Draws the image within `frame`, spending the pixels on its artwork and not on wide margins. */
export async function drawContent(source: Source, frame: Size): Promise<Pixels> {
  const overview = await source.draw(wholeOf(source), frame);
  const background = findBackground(overview);
  if (!background) return overview;
  const content = findContent(overview, background);
  if (!content) {
    if (background === "transparent") throw nothingVisible(source);
    return overview;
  }

  const rim = background === "transparent" || isPaper(background) ? RIM.empty : RIM.colored;
  const kept = grow(content, Math.max(2, longestEdge(content) * rim), overview);
  if (areaOf(kept) > areaOf(overview) * WORTH_CROPPING) return overview;
  return source.draw(project(kept, overview, source), frame);
}

function nothingVisible({ warnings }: Source): AppError {
  const advice = warnings.join(" ") || "Export it again.";
  return new AppError("unreadable_image", `Nothing is visible in this image. ${advice}`);
}
