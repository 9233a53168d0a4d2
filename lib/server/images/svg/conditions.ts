import { allElements, childElements, type SvgElement } from "./tree";

const NEVER_DRAWN = /^(title|desc|metadata|style|defs|script)$/;

/**
 * Settles `switch` and `systemLanguage`, which the renderer would judge by the server's locale. A
 * drawing is shown as an English reader sees it, or else in the first language that it has.
 */
export function resolveConditions(root: SvgElement): void {
  const elements = allElements(root);
  const languages = elements.flatMap(languagesOf);
  const language = languages.includes("en") ? "en" : (languages[0] ?? "en");
  for (const element of elements) {
    if (element.name === "switch") {
      const options = childElements(element).filter(({ name }) => !NEVER_DRAWN.test(name));
      const chosen = choose(options);
      element.children = childElements(element).filter(
        (child) => child === chosen || NEVER_DRAWN.test(child.name),
      );
      element.name = "g";
    } else {
      element.children = element.children.filter(
        (child) => typeof child === "string" || isFor(child, language),
      );
    }
  }
  for (const { attributes } of elements) {
    attributes.delete("systemLanguage");
    attributes.delete("requiredFeatures");
  }
}

/** Editors put HTML or their private data first, and plain SVG after it for readers like us. */
function choose(options: SvgElement[]): SvgElement | undefined {
  const possible = options.filter(({ attributes }) => !attributes.has("requiredExtensions"));
  const plain = possible.filter(({ name }) => name !== "foreignObject");
  return plain.find((option) => isFor(option, "en")) ?? plain[0] ?? possible[0];
}

function isFor(element: SvgElement, language: string): boolean {
  const languages = languagesOf(element);
  return languages.length === 0 || languages.includes(language);
}

function languagesOf({ attributes }: SvgElement): string[] {
  const tags = attributes.get("systemLanguage")?.toLowerCase().split(",") ?? [];
  return tags.map((tag) => tag.trim().replace(/-.*/s, ""));
}
