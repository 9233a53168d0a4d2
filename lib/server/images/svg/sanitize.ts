import { cssCleaner } from "./css";
import { allElements, type SvgElement } from "./tree";

/** Everything that draws. Script, animation, foreign objects and metadata are left out. */
const DRAWING_ELEMENT = new RegExp(
  "^(svg|g|a|defs|symbol|use|switch|style|image|path|rect|circle|ellipse|line|polyline|polygon|" +
    "text|tspan|textPath|linearGradient|radialGradient|stop|pattern|clipPath|mask|marker|" +
    "filter|fe[A-Z]\\w+)$",
);
const HOLDS_TEXT = /^(text|tspan|textPath|a|style)$/;

export function isImage({ name }: SvgElement): boolean {
  return name === "image" || name === "feImage";
}

/** Leaves only drawing, whose references all point into the document or hold their own data. */
export function sanitize(root: SvgElement): void {
  prune(root);
  const elements = allElements(root);
  const cleanCss = cssCleaner(elements.map(cssOf).join(";"));
  for (const element of elements) {
    if (element.name === "style") element.children = [cleanCss(cssOf(element))];
    for (const [name, value] of element.attributes) {
      if (name.startsWith("on") || (name === "href" && !isContained(element, value))) {
        element.attributes.delete(name);
      } else if (name !== "href" && value.includes("(")) {
        element.attributes.set(name, cleanCss(value));
      }
    }
  }
}

function prune(element: SvgElement): void {
  element.children = element.children.filter((child) => {
    if (typeof child === "string") return HOLDS_TEXT.test(element.name);
    prune(child);
    return DRAWING_ELEMENT.test(child.name);
  });
}

function cssOf({ name, attributes, children }: SvgElement): string {
  if (name !== "style") return attributes.get("style") ?? "";
  return children.filter((child) => typeof child === "string").join("");
}

function isContained(element: SvgElement, href: string): boolean {
  return /^\s*#/.test(href) || (isImage(element) && /^\s*data:/i.test(href));
}
