import type { Source } from "@/lib/server/images/decode/source";
import {
  fitInside,
  project,
  scaleSize,
  shrinkInside,
  square,
  type Size,
} from "@/lib/server/images/geometry";
import { IMAGE_LIMITS } from "@/lib/server/images/limits";
import { checkComplexity } from "./complexity";
import { newImageBudget, normalizeEmbeddedImages, type ImageBudget } from "./embedded-images";
import { tooComplex } from "./errors";
import { parseSvg } from "./parse";
import { readText } from "./read-text";
import { renderSvg } from "./renderer";
import { sanitize } from "./sanitize";
import { serialize, type SvgElement } from "./tree";
import { normalizeViewport } from "./viewport";

/** How far we zoom in on a small logo on a large page; the renderer stops at 32,767. */
const FULL_DETAIL = square(16_384);
const MAX_NESTING = 3;

interface Budget extends ImageBudget {
  characters: number;
}

export async function openSvg(bytes: Buffer): Promise<Source> {
  const root = await readSvg(bytes, { ...newImageBudget(), characters: IMAGE_LIMITS.bytes }, 0);
  const statedSize = normalizeViewport(root);
  const svg = serialize(root);
  const proportions: Size = statedSize ?? (await renderSvg({ svg, size: square(1024) }));
  const detail = fitInside(proportions, FULL_DETAIL);
  return {
    ...detail,
    draw(region, frame) {
      const target = shrinkInside(region, frame);
      const size = scaleSize(
        detail,
        Math.max(target.width, target.height) / Math.max(region.width, region.height),
      );
      const { left, top, width, height } = project(region, detail, size);
      return renderSvg({
        svg,
        size,
        region: {
          left,
          top,
          width: Math.min(width, target.width),
          height: Math.min(height, target.height),
        },
      });
    },
  };
}

async function readSvg(bytes: Buffer, budget: Budget, nesting: number): Promise<SvgElement> {
  if (nesting > MAX_NESTING) throw tooComplex("it holds SVGs within SVGs too deeply");
  const root = parseSvg(await readText(bytes));
  sanitize(root);
  checkComplexity(root);
  root.attributes.set("xmlns", "http://www.w3.org/2000/svg");
  await normalizeEmbeddedImages(root, budget, async (nested) => {
    const svg = serialize(await readSvg(nested, budget, nesting + 1));
    budget.characters -= svg.length;
    if (budget.characters < 0) throw tooComplex("the pictures in it are too large");
    return svg;
  });
  return root;
}
