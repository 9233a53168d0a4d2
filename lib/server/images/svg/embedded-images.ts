import { toSharp } from "@/lib/server/images/bitmap";
import { openRaster } from "@/lib/server/images/decode/raster";
import { sniffRaster } from "@/lib/server/images/decode/sniff";
import { areaOf, square, wholeOf } from "@/lib/server/images/geometry";
import { IMAGE_LIMITS } from "@/lib/server/images/limits";
import { isAppError } from "@/lib/validation/errors";
import { malformed, tooComplex } from "./errors";
import { isImage } from "./sanitize";
import { allElements, serialize, type SvgElement } from "./tree";

const EMBEDDED_FRAME = square(2048);

/** What is left for one upload, shared with the SVGs nested in it. */
export interface ImageBudget {
  images: number;
  pixels: number;
  svgs: number;
  characters: number;
}

export function newImageBudget(): ImageBudget {
  return {
    images: IMAGE_LIMITS.svgImages,
    pixels: IMAGE_LIMITS.pixels,
    svgs: IMAGE_LIMITS.svgNestedSvgs,
    characters: IMAGE_LIMITS.bytes,
  };
}

/** Passes each embedded picture through the same limits and colour management as an upload. */
export async function normalizeEmbeddedImages(
  root: SvgElement,
  budget: ImageBudget,
  readNested: (bytes: Buffer) => Promise<SvgElement>,
): Promise<void> {
  for (const { attributes } of allElements(root).filter(isImage)) {
    const href = attributes.get("href")?.trim();
    if (!href || href.startsWith("#")) continue;
    if (--budget.images < 0) throw tooComplex("it holds too many pictures");
    const bytes = readDataUrl(href);
    const format = sniffRaster(bytes);
    if (!format) {
      if (--budget.svgs < 0) throw tooComplex("it holds too many other SVGs");
      const svg = serialize(await readNested(bytes).catch(blameEmbedded));
      budget.characters -= svg.length;
      if (budget.characters < 0) throw tooComplex("the pictures in it are too large");
      attributes.set("href", toDataUrl("image/svg+xml", Buffer.from(svg)));
      continue;
    }

    const source = await openRaster(bytes, format).catch(blameEmbedded);
    budget.pixels -= areaOf(source);
    if (budget.pixels < 0) throw tooComplex("the pictures in it are too large");
    const pixels = await source.draw(wholeOf(source), EMBEDDED_FRAME).catch(blameEmbedded);
    const png = await toSharp(pixels).png({ compressionLevel: 2 }).toBuffer();
    attributes.set("href", toDataUrl("image/png", png));
    if (!attributes.has("width") && !attributes.has("height")) {
      attributes.set("width", String(source.width)).set("height", String(source.height));
    }
  }
}

function readDataUrl(url: string): Buffer {
  const comma = url.indexOf(",");
  const payload = url.slice(comma + 1);
  try {
    const encoding = /;\s*base64$/i.test(url.slice(0, comma)) ? "base64" : "utf8";
    return Buffer.from(decodeURIComponent(payload.replace(/%(?![\da-f]{2})/gi, "%25")), encoding);
  } catch (cause) {
    return blameEmbedded(cause);
  }
}

/** The partner uploaded an SVG, and would be puzzled to hear of a damaged PNG. */
function blameEmbedded(cause: unknown): never {
  if (isAppError(cause) && cause.code === "too_large") throw cause;
  throw malformed("a picture in it is damaged", cause);
}

function toDataUrl(type: string, bytes: Buffer): string {
  return `data:${type};base64,${bytes.toString("base64")}`;
}
