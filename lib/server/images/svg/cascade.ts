import { compile, type Options } from "css-select";
import { parse as parseSelector } from "css-what";
import postcss, { type Container, type Declaration } from "postcss";
import { formatStyle, parseStyle } from "./css";
import { allElements, childElements, textOf, type SvgElement } from "./tree";

/** What the renderer gets wrong, or what later steps must know of each element. */
const NEEDS_CASCADE = /var\(|--[\w-]+\s*:|@(media|supports|layer)|background/i;
/** What is not true of a light, still picture on a large screen. */
const UNMET =
  /\bprint\b|:\s*(dark|active|more|less|inverted)\b|max-(width|height)|(width|height)\s*</i;

type Node = SvgElement | string;

interface Rule {
  matches: (element: SvgElement) => boolean;
  specificity: number;
  declarations: Declaration[];
}

/**
 * Moves the rules of the style sheets into each element's `style`, as a browser in light mode would
 * apply them. Sheets that the renderer can be trusted with, and broken ones, are left to it.
 */
export function inlineStyleSheets(root: SvgElement): void {
  const elements = allElements(root);
  const sheets = elements.filter(({ name }) => name === "style");
  const isNeeded =
    elements.some(({ name }) => name === "text" || name === "foreignObject") ||
    sheets.some((sheet) => sheet.attributes.has("media") || NEEDS_CASCADE.test(textOf(sheet)));
  if (!isNeeded || sheets.length === 0) return;

  const options = { xmlMode: true, adapter: adapterFor(elements) };
  const rules = sheets.flatMap((sheet) => takeRules(sheet, options));
  rules.sort((a, b) => a.specificity - b.specificity);
  const styles = elements.map((element) => {
    const matched = rules
      .filter(({ matches }) => matches(element))
      .flatMap((rule) => rule.declarations);
    const own = [...parseStyle(element.attributes.get("style"))];
    const pairs = (important: boolean): [string, string][] => [
      ...matched
        .filter((one) => Boolean(one.important) === important)
        .map(({ prop, value }): [string, string] => [prop, value]),
      ...own.filter(([, value]) => value.includes("!") === important),
    ];
    return formatStyle(new Map([...pairs(false), ...pairs(true)]));
  });
  // Only now, since a selector may look at the attribute.
  styles.forEach((style, place) => style && elements[place]?.attributes.set("style", style));
}

function takeRules(sheet: SvgElement, options: Options<Node, SvgElement>): Rule[] {
  const rulesIn = ({ nodes = [] }: Container): Rule[] =>
    nodes.flatMap((node) => {
      if (node.type === "atrule") {
        const isMet =
          node.name === "media" ? isMediaMet(node.params) : /^(supports|layer)$/.test(node.name);
        return isMet ? rulesIn(node) : [];
      }
      if (node.type !== "rule") return [];
      const declarations = node.nodes.filter((child) => child.type === "decl");
      return node.selectors.flatMap((selector) => toRule(selector, declarations, options) ?? []);
    });
  try {
    // A source map's address must not be followed.
    const rules = rulesIn(postcss.parse(textOf(sheet), { map: false }));
    sheet.children = [];
    return isMediaMet(sheet.attributes.get("media") ?? "") ? rules : [];
  } catch {
    return [];
  }
}

function isMediaMet(queries: string): boolean {
  return queries.split(",").some((query) => /^\s*\(?not\b/i.test(query) === UNMET.test(query));
}

function toRule(
  selector: string,
  declarations: Declaration[],
  options: Options<Node, SvgElement>,
): Rule | undefined {
  try {
    const tokens = parseSelector(selector.replace(":host", ":root"));
    const weights = tokens.flat().map((token): number => {
      if (token.type === "attribute") return token.name === "id" ? 1e6 : 1e3;
      return token.type === "pseudo" ? 1e3 : Number(token.type === "tag");
    });
    const specificity = weights.reduce((sum, weight) => sum + weight, 0);
    return { matches: compile(tokens, options), specificity, declarations };
  } catch {
    // A browser also skips a selector that it does not know.
    return undefined;
  }
}

function adapterFor(elements: SvgElement[]): Options<Node, SvgElement>["adapter"] {
  const parents = new Map<Node, SvgElement>(
    elements.flatMap((parent) => childElements(parent).map((child) => [child, parent] as const)),
  );
  return {
    isTag: (node) => typeof node !== "string",
    getName: ({ name }) => name,
    getAttributeValue: ({ attributes }, name) => attributes.get(name),
    hasAttrib: ({ attributes }, name) => attributes.has(name),
    getChildren: (node) => (typeof node === "string" ? [] : node.children),
    getParent: (element) => parents.get(element) ?? null,
    getSiblings: (node) => parents.get(node)?.children ?? [node],
    getText: (node) => (typeof node === "string" ? node : textOf(node)),
    removeSubsets: (nodes) => nodes,
  };
}
