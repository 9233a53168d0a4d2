import { isContained } from "./sanitize";
import { allElements, textOf, type SvgElement } from "./tree";

const WARNINGS: [applies: (element: SvgElement) => boolean, message: string][] = [
  [
    (element) =>
      /^(image|feImage|use)$/.test(element.name) &&
      !isContained(element, element.attributes.get("href") ?? "#"),
    "A picture or shape that the SVG links to is missing. Export it with images embedded, or as a PNG.",
  ],
  [
    (element) => element.name === "text" && textOf(element).trim() !== "",
    "The SVG has live text, which may be drawn in another font. Export it with text as outlines for an exact result.",
  ],
  [
    (element) =>
      element.name === "tref" || (element.name === "flowRoot" && textOf(element).trim() !== ""),
    "The SVG's flowed or referenced text is missing. Export it with text as outlines.",
  ],
  [
    ({ name }) => /^(meshgradient|mesh|hatch)$/i.test(name),
    "The SVG's mesh gradient or hatching is missing. Export it as a PNG.",
  ],
  [
    (element) =>
      /^(animate\w*|set|script)$/.test(element.name) ||
      (element.name === "style" && textOf(element).includes("@keyframes")),
    "The SVG is animated or scripted, and is drawn as it is before that starts. If parts are missing, export a still copy.",
  ],
];

/** What will be missing or different in the drawing, and what to export instead. */
export function findWarnings(root: SvgElement): string[] {
  const elements = allElements(root);
  return WARNINGS.filter(([applies]) => elements.some(applies)).map(([, message]) => message);
}
