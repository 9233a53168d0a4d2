export interface SvgElement {
  name: string;
  attributes: Map<string, string>;
  children: (SvgElement | string)[];
}

export function childElements(element: SvgElement): SvgElement[] {
  return element.children.filter((child) => typeof child !== "string");
}

/** The element and everything inside it, in document order. */
export function allElements(element: SvgElement, found: SvgElement[] = []): SvgElement[] {
  found.push(element);
  for (const child of childElements(element)) allElements(child, found);
  return found;
}

export function serialize({ name, attributes, children }: SvgElement): string {
  const pairs = [...attributes].map(([key, value]) => ` ${key}="${escape(value)}"`);
  const content = children.map((child) =>
    typeof child === "string" ? escape(child) : serialize(child),
  );
  return `<${name}${pairs.join("")}>${content.join("")}</${name}>`;
}

function escape(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll("]]>", "]]&gt;")
    .replaceAll('"', "&quot;");
}

export function createElement(
  name: string,
  attributes: Record<string, string | number>,
  children: SvgElement["children"] = [],
): SvgElement {
  const pairs = Object.entries(attributes).map(([key, value]) => [key, String(value)] as const);
  return { name, attributes: new Map(pairs), children };
}

export function textOf({ children }: SvgElement): string {
  return children.map((child) => (typeof child === "string" ? child : textOf(child))).join("");
}

/** Each element by the `href` that names it. Of two with one id, the first counts. */
export function byReference(root: SvgElement): Map<string, SvgElement> {
  const named = allElements(root).filter(({ attributes }) => attributes.has("id"));
  return new Map(
    named.toReversed().map((element) => [`#${element.attributes.get("id")}`, element]),
  );
}
