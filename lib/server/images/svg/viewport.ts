import { fitInside, square, type Box } from "@/lib/server/images/geometry";
import type { SvgElement } from "./tree";

const PIXELS_PER_UNIT = new Map([
  ["", 1],
  ["px", 1],
  ["pt", 96 / 72],
  ["pc", 16],
  ["in", 96],
  ["cm", 96 / 2.54],
  ["mm", 96 / 25.4],
  ["em", 16],
]);

/** Any size serves, if it is large enough that rounding to whole pixels keeps the proportions. */
const NOMINAL = square(4096);

/** The part of the plane that the file asks to show; undefined when it states no size at all. */
export function readViewport({ attributes }: SvgElement): Box | undefined {
  const [left = 0, top = 0, width = NaN, height = NaN] = readViewBox(
    attributes.get("viewBox") ?? attributes.get("viewbox"),
  ) ?? [0, 0, readLength(attributes.get("width")), readLength(attributes.get("height"))];
  return isExtent(width) && isExtent(height) ? { left, top, width, height } : undefined;
}

/** The document showing `viewport` at a nominal size, so a tiny or vast one renders like any. */
export function withViewport(root: SvgElement, viewport: Box): SvgElement {
  const { width, height } = fitInside(viewport, NOMINAL);
  // A size in CSS, left over from a web page, would outrank the attributes.
  const style = `width:${width}px!important;height:${height}px!important`;
  const attributes = new Map(root.attributes)
    .set("viewBox", [viewport.left, viewport.top, viewport.width, viewport.height].join(" "))
    .set("width", String(width))
    .set("height", String(height))
    .set("style", `${root.attributes.get("style") ?? ""};${style}`);
  return { ...root, attributes };
}

function isExtent(value: number): boolean {
  return value > 1e-9 && value < 1e12;
}

function readViewBox(text = ""): number[] | undefined {
  const numbers = text
    .trim()
    .split(/[\s,]+/, 5)
    .map(parseFloat);
  const valid =
    numbers.length === 4 && numbers.every(Number.isFinite) && numbers.slice(2).every(isExtent);
  return valid ? numbers : undefined;
}

function readLength(text = ""): number {
  const unit = /[a-z%]*$/.exec(text.trim().slice(-4).toLowerCase())?.[0] ?? "";
  return parseFloat(text) * (PIXELS_PER_UNIT.get(unit) ?? NaN);
}
