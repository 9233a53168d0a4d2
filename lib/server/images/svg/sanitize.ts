import { allElements, textOf, type SvgElement } from "./tree";

/** Everything that draws. Script, animation, foreign objects and metadata are left out. */
const DRAWING_ELEMENT = new RegExp(
  "^(svg|g|a|defs|symbol|use|style|image|path|rect|circle|ellipse|line|polyline|polygon|" +
    "text|tspan|textPath|linearGradient|radialGradient|stop|pattern|clipPath|mask|marker|" +
    "filter|fe[A-Z]\\w+)$",
);
const IMPORT = /@import\b[^;]*;?/gi;
const OUTSIDE_URL = /url\((?!\s*["']?#)[^)]*\)?/gi;
const HOLDS_TEXT = /^(text|tspan|textPath|a|style)$/;

export function isImage({ name }: SvgElement): boolean {
  return name === "image" || name === "feImage";
}

/** Leaves only drawing, whose references all point into the document or hold their own data. */
export function sanitize(root: SvgElement): void {
  prune(root);
  for (const element of allElements(root)) {
    if (element.name === "style") element.children = [cleanCss(textOf(element))];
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

function cleanCss(css: string): string {
  return css.replace(IMPORT, " ").replace(OUTSIDE_URL, "none");
}

export function isContained(element: SvgElement, href: string): boolean {
  return /^\s*#/.test(href) || (isImage(element) && /^\s*data:/i.test(href));
}
