import type { Source } from "@/lib/server/images/decode/source";
import {
  fitInside,
  longestEdge,
  project,
  scaleSize,
  shrinkInside,
  square,
  type Size,
} from "@/lib/server/images/geometry";
import { checkComplexity } from "./complexity";
import { newImageBudget, normalizeEmbeddedImages, type ImageBudget } from "./embedded-images";
import { parseSvg } from "./parse";
import { readText } from "./read-text";
import { renderSvg } from "./renderer";
import { sanitize } from "./sanitize";
import { serialize, type SvgElement } from "./tree";
import { normalizeViewport } from "./viewport";

/** How far we zoom in on a small logo on a large page; the renderer stops at 32,767. */
const FULL_DETAIL = square(16_384);

export async function openSvg(bytes: Buffer): Promise<Source> {
  const root = await readSvg(bytes, newImageBudget());
  const statedSize = normalizeViewport(root);
  const svg = serialize(root);
  const proportions: Size = statedSize ?? (await renderSvg({ svg, size: square(1024) }));
  const detail = fitInside(proportions, FULL_DETAIL);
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

async function readSvg(bytes: Buffer, budget: ImageBudget): Promise<SvgElement> {
  const root = parseSvg(await readText(bytes));
  sanitize(root);
  checkComplexity(root);
  root.attributes.set("xmlns", "http://www.w3.org/2000/svg");
  await normalizeEmbeddedImages(root, budget, (nested) => readSvg(nested, budget));
  return root;
}
