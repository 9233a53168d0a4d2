import { fitInside, square, type Size } from "@/lib/server/images/geometry";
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

/**
 * Sizes the root from its viewBox, or else from its width and height, so that a tiny or vast
 * drawing renders like any other. Undefined when the file states no size at all.
 */
export function normalizeViewport({ attributes }: SvgElement): Size | undefined {
  const viewBox = readViewBox(attributes.get("viewBox") ?? attributes.get("viewbox")) ?? [
    0,
    0,
    readLength(attributes.get("width")),
    readLength(attributes.get("height")),
  ];
  for (const name of ["viewBox", "width", "height"]) attributes.delete(name);
  const [, , width = NaN, height = NaN] = viewBox;
  if (!isExtent(width) || !isExtent(height)) return undefined;

  const size = fitInside({ width, height }, NOMINAL);
  attributes.set("viewBox", viewBox.join(" "));
  attributes.set("width", String(size.width));
  attributes.set("height", String(size.height));
  // A size in CSS, left over from a web page, would outrank the attributes.
  const style = `width:${size.width}px!important;height:${size.height}px!important`;
  attributes.set("style", `${attributes.get("style") ?? ""};${style}`);
  return size;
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
