import type { Element, Root, RootContent } from "hast";

/**
 * Gives each heading the id that release 0.1.0 gave it, which people have linked to, and leaves the
 * first level to the page's title. Returns the headings.
 */
export function nameHeadings({ children }: Root): Element[] {
  const headings = children.filter(
    (node): node is Element => node.type === "element" && /^h\d$/.test(node.tagName),
  );
  const number = numberer();
  for (const heading of headings) {
    heading.properties.id = number(latinName(textOf(heading)) || "section");
    if (heading.tagName === "h1") heading.tagName = "h2";
  }
  return headings;
}

/** Lets each heading also be reached by its own words, in any script. Returns every id in use. */
export function addAnchors(headings: Element[]): Set<string> {
  const ids = new Set(["content", ...headings.map(({ properties }) => String(properties.id))]);
  const number = numberer();
  for (const heading of headings) {
    const text = textOf(heading);
    const name = anchorName(text) && number(anchorName(text));
    if (!name || ids.has(name)) continue;
    ids.add(name);
    // "section_2" says nothing about its heading, so it is the one to step aside.
    const [id, other] = latinName(text)
      ? [heading.properties.id, name]
      : [name, heading.properties.id];
    heading.properties.id = id;
    heading.children.unshift({
      type: "element",
      tagName: "span",
      properties: { id: other },
      children: [],
    });
  }
  return ids;
}

/** Reads `#Opening%20hours` as `#opening-hours`, if the page has only that. */
export function resolveAnchor(link: string, ids: ReadonlySet<string>): string {
  if (!link.startsWith("#")) return link;
  try {
    const typed = decodeURIComponent(link.slice(1));
    const name = anchorName(typed);
    return !ids.has(typed) && ids.has(name) ? `#${encodeURIComponent(name)}` : link;
  } catch {
    return link;
  }
}

export function textOf(node: RootContent): string {
  if (node.type === "element") return node.children.map(textOf).join("");
  return "value" in node ? node.value : "";
}

function numberer(): (name: string) => string {
  const seen = new Map([["content", 1]]);
  return (name) => {
    const times = (seen.get(name) ?? 0) + 1;
    seen.set(name, times);
    return times > 1 ? `${name}_${times}` : name;
  };
}

function anchorName(text: string): string {
  const words = text
    .toLowerCase()
    .replace(/['’]|(?<=i)\u0307/g, "")
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
  return words?.join("-") ?? "";
}

/** Not `slugify`, which may learn more letters: an id must never change. */
function latinName(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll("ß", "ss")
    .replace(/[\p{M}'’]/gu, "")
    .replace(/[^a-z\d]+/g, "-")
    .slice(0, 63)
    .replace(/^-|-$/g, "");
}
