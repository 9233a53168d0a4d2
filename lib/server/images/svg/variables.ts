import { formatStyle, parseStyle, plainColors, replaceCalls, rewriteCounter } from "./css";
import {
  allElements,
  byReference,
  childElements,
  createElement,
  textOf,
  type SvgElement,
} from "./tree";

/** A variable's value may name another variable, and that one a third. */
const MAX_DEPTH = 8;
const DECLARATION = /(?<![\w-])(--[\w-]{1,80})\s*:\s*([^;{}]{1,120})/g;

type Scope = ReadonlyMap<string, string>;

/** Spells out variables, each with the value that its element inherits, and newer colour syntax. */
export function resolveValues(root: SvgElement): void {
  const elements = allElements(root);
  const counted = rewriteCounter();
  const allCss = elements.map((element) =>
    element.name === "style" ? textOf(element) : (element.attributes.get("style") ?? ""),
  );
  // For a variable that is out of scope, as in markup copied from a page: better than black.
  const declared = [...allCss.join(";").matchAll(DECLARATION)];
  const anywhere = new Map(declared.toReversed().map(([, name = "", value = ""]) => [name, value]));
  if (declared.length > 0) copyReusedShapes(root, byReference(root));

  const substitute = (css: string, scope: Scope, depth = 0): string =>
    replaceCalls(css, "var", ([name = "", ...fallback]) => {
      const value = scope.get(name) ?? (fallback.join(",") || anywhere.get(name));
      return counted(
        value && depth < MAX_DEPTH ? substitute(value, scope, depth + 1) : "currentColor",
      );
    });

  const visit = (element: SvgElement, inherited: Scope): void => {
    const { attributes } = element;
    const style = attributes.get("style")?.includes("--")
      ? [...parseStyle(attributes.get("style"))]
      : [];
    const own = style.filter(([name]) => name.startsWith("--"));
    let scope = inherited;
    if (own.length > 0) {
      const unresolved = new Map([...inherited, ...own]);
      const resolved = own.map(
        ([name, value]) =>
          [name, substitute(value.replace(/!\s*important$/i, ""), unresolved)] as const,
      );
      scope = new Map([...inherited, ...resolved]);
      attributes.set("style", formatStyle(style.filter(([name]) => !name.startsWith("--"))));
    }
    const resolve = (css: string): string => plainColors(substitute(css, scope), counted);
    for (const [name, value] of attributes) {
      if (name !== "href" && value.includes("(")) attributes.set(name, resolve(value));
    }
    if (element.name === "style") element.children = [resolve(textOf(element))];
    for (const child of childElements(element)) visit(child, scope);
  };
  visit(root, new Map());
}

/** A reused shape inherits from each `use`, so each needs a copy of its own to hold the values. */
function copyReusedShapes(element: SvgElement, targets: Map<string, SvgElement>): void {
  const target = element.name === "use" && targets.get(element.attributes.get("href") ?? "");
  if (target && dependsOnVariables(target, targets)) {
    const copy = structuredClone(target);
    const id = crypto.randomUUID();
    copy.attributes.set("id", id);
    const use = createElement("use", { href: `#${id}` });
    for (const name of ["x", "y", "width", "height"]) {
      const value = element.attributes.get(name);
      if (value) use.attributes.set(name, value);
    }
    element.name = "g";
    element.attributes.delete("href");
    element.children = [createElement("defs", {}, [copy]), use];
    return copyReusedShapes(copy, targets);
  }
  for (const child of childElements(element)) copyReusedShapes(child, targets);
}

function dependsOnVariables(target: SvgElement, targets: Map<string, SvgElement>): boolean {
  return allElements(target).some(({ name, attributes }) => {
    const used = name === "use" && targets.get(attributes.get("href") ?? "");
    if (used && dependsOnVariables(used, targets)) return true;
    return [...attributes.values()].some((value) => value.includes("var("));
  });
}
