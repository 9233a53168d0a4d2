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
