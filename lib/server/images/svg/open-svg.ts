import { vectorSource, type Source } from "@/lib/server/images/decode/source";
import { grow, longestEdge, square, wholeOf, type Box } from "@/lib/server/images/geometry";
import { findBackground, findContent } from "@/lib/server/images/logo/background";
import { drawForeignObjects, drawRootBackground } from "./backgrounds";
import { inlineStyleSheets } from "./cascade";
import { checkComplexity } from "./complexity";
import { resolveConditions } from "./conditions";
import { newImageBudget, normalizeEmbeddedImages, type ImageBudget } from "./embedded-images";
import { parseSvg } from "./parse";
import { placeLetters } from "./place-letters";
import { readText } from "./read-text";
import { renderSvg } from "./renderer";
import { sanitize } from "./sanitize";
import { serialize, type SvgElement } from "./tree";
import { resolveValues } from "./variables";
import { readViewport, withViewport } from "./viewport";
import { findWarnings } from "./warnings";

/** Where to look for the drawing of a file that states no size. */
const UNSIZED_PAGE = wholeOf(square(2048));

export async function openSvg(bytes: Buffer): Promise<Source> {
  const warnings = new Set<string>();
  const root = await readSvg(bytes, newImageBudget(), warnings);
  const viewport = readViewport(root) ?? (await findViewport(root));
  const svg = serialize(withViewport(root, viewport));
  return vectorSource(viewport, [...warnings], (size, region) => renderSvg({ svg, size, region }));
}

async function findViewport(root: SvgElement): Promise<Box> {
  const svg = serialize(withViewport(root, UNSIZED_PAGE));
  const page = await renderSvg({ svg, size: UNSIZED_PAGE, region: UNSIZED_PAGE });
  const content = findContent(page, findBackground(page) ?? "transparent");
  return content ? grow(content, longestEdge(content) / 10, page) : UNSIZED_PAGE;
}

/** Rewrites what browsers draw and the renderer does not, and then keeps only what is safe. */
async function readSvg(
  bytes: Buffer,
  budget: ImageBudget,
  warnings: Set<string>,
): Promise<SvgElement> {
  const root = parseSvg(await readText(bytes));
  resolveConditions(root);
  checkComplexity(root);
  for (const warning of findWarnings(root)) warnings.add(warning);
  inlineStyleSheets(root);
  resolveValues(root);
  await placeLetters(root);
  drawForeignObjects(root);
  drawRootBackground(root);
  sanitize(root);
  root.attributes.set("xmlns", "http://www.w3.org/2000/svg");
  await normalizeEmbeddedImages(root, budget, (nested) => readSvg(nested, budget, warnings));
  return root;
}
