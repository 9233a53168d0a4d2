import type { Source } from "@/lib/server/images/decode/source";
import {
  fitInside,
  grow,
  longestEdge,
  project,
  scaleSize,
  shrinkInside,
  square,
  wholeOf,
  type Box,
} from "@/lib/server/images/geometry";
import { findBackground, findContent } from "@/lib/server/images/logo/background";
import { checkComplexity } from "./complexity";
import { newImageBudget, normalizeEmbeddedImages, type ImageBudget } from "./embedded-images";
import { parseSvg } from "./parse";
import { readText } from "./read-text";
import { renderSvg } from "./renderer";
import { sanitize } from "./sanitize";
import { serialize, type SvgElement } from "./tree";
import { readViewport, withViewport } from "./viewport";

/** How far we zoom in on a small logo on a large page; the renderer stops at 32,767. */
const FULL_DETAIL = square(16_384);
/** Where to look for the drawing of a file that states no size. */
const UNSIZED_PAGE = wholeOf(square(2048));

export async function openSvg(bytes: Buffer): Promise<Source> {
  const root = await readSvg(bytes, newImageBudget());
  const viewport = readViewport(root) ?? (await findViewport(root));
  const svg = serialize(withViewport(root, viewport));
  const detail = fitInside(viewport, FULL_DETAIL);
  return {
    ...detail,
    draw(region, frame) {
      const target = shrinkInside(region, frame);
      const size = scaleSize(detail, longestEdge(target) / longestEdge(region));
      const drawn = project(region, detail, size);
      // Rounding outwards may add a pixel, which must not overflow the frame.
      const width = Math.min(drawn.width, target.width);
      const height = Math.min(drawn.height, target.height);
      return renderSvg({ svg, size, region: { ...drawn, width, height } });
    },
  };
}

async function findViewport(root: SvgElement): Promise<Box> {
  const svg = serialize(withViewport(root, UNSIZED_PAGE));
  const page = await renderSvg({ svg, size: UNSIZED_PAGE, region: UNSIZED_PAGE });
  const content = findContent(page, findBackground(page) ?? "transparent");
  return content ? grow(content, longestEdge(content) / 10, page) : UNSIZED_PAGE;
}

async function readSvg(bytes: Buffer, budget: ImageBudget): Promise<SvgElement> {
  const root = parseSvg(await readText(bytes));
  sanitize(root);
  checkComplexity(root);
  root.attributes.set("xmlns", "http://www.w3.org/2000/svg");
  await normalizeEmbeddedImages(root, budget, (nested) => readSvg(nested, budget));
  return root;
}
