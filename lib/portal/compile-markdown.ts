import type { Element, ElementContent, Properties, Root, RootContent } from "hast";
import { toHtml } from "hast-util-to-html";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { LABEL, slugify } from "@/lib/routing/slug";
import { ASSET_BASE, IMAGE_NAME, imageSource } from "@/lib/theme/asset-name";
import { type AppError, fieldError } from "@/lib/validation/errors";
import { anyLink } from "@/lib/validation/links";
import type { PageHtml } from "./portal";

const MAX_PAGE_BYTES = 500_000;
const MAX_PAGE_ELEMENTS = 20_000;
const MAX_DEPTH = 100;

/** Holds a path's place in the HTML. Markdown reads `&#1;` as U+FFFD, so no text can produce it. */
const PATH_MARK = "\u0001";
const HOLDS_NO_TEXT = /^(table|thead|tbody|tr)$/;

const parser = unified()
  .use(remarkParse)
  .use(remarkGfm)
  // It only keeps the author's HTML as `raw` nodes, which `rewrite` turns into text.
  .use(remarkRehype, { allowDangerousHtml: true });

/** What the walk through a page has met so far. */
interface Walk {
  paths: string[];
  elements: number;
  characters: number;
}

/**
 * A partner's text as HTML. HTML in it is shown as typed, and only its own uploads load as
 * pictures. Its author decides how long this takes, so call it only where it can be stopped.
 */
export function compileMarkdown(text: string): PageHtml {
  const tree = parseMarkdown(text.replaceAll(PATH_MARK, ""));
  const walk: Walk = { paths: [], elements: 0, characters: 0 };
  const children = tree.children.flatMap((node) => rewrite(node, walk, 1));
  const html = toHtml(children, { characterReferences: { useNamedReferences: true } });
  if (new TextEncoder().encode(html + walk.paths.join("")).length > MAX_PAGE_BYTES) {
    throw tooLarge();
  }
  return { pieces: html.split(PATH_MARK), paths: walk.paths };
}

export function parseMarkdown(text: string): Root {
  try {
    const tree = parser.runSync(parser.parse(text));
    nameHeadings(tree);
    return tree;
  } catch (error) {
    // The parser refuses no text, but it recurses.
    throw error instanceof RangeError ? tooDeep() : error;
  }
}

/** Gives each heading an id to link to, and leaves the first level to the page's title. */
function nameHeadings({ children }: Root): void {
  const seen = new Map([["content", 1]]);
  for (const node of children) {
    if (node.type !== "element" || !/^h\d$/.test(node.tagName)) continue;
    const name = slugify(textOf(node)) || "section";
    const times = (seen.get(name) ?? 0) + 1;
    seen.set(name, times);
    node.properties.id = times > 1 ? `${name}_${times}` : name;
    if (node.tagName === "h1") node.tagName = "h2";
  }
}

function textOf(node: RootContent): string {
  if (node.type === "element") return node.children.map(textOf).join("");
  return "value" in node ? node.value : "";
}

function rewrite(node: RootContent, walk: Walk, depth: number): ElementContent[] {
  if (node.type !== "element") return [{ type: "text", value: textOf(node) }];
  count(node, walk, depth);

  const { tagName, properties } = node;
  // Custom CSS may select footnotes by these values, which the serialiser would leave empty.
  for (const flag of ["dataFootnotes", "dataFootnoteRef"]) properties[flag] &&= "true";
  const content = (): ElementContent[] =>
    node.children
      .filter((child) => child.type === "element" || !HOLDS_NO_TEXT.test(tagName))
      .flatMap((child) => rewrite(child, walk, depth + 1));
  const place = (link: string): string => {
    if (!link.startsWith("/")) return link;
    walk.paths.push(link);
    return PATH_MARK;
  };

  switch (tagName) {
    case "a": {
      const link = safeLink(String(properties.href));
      return link ? [element("a", { ...properties, href: place(link) }, content())] : content();
    }
    case "img": {
      const { alt = "", title } = properties;
      const name = safeLink(String(properties.src)).replace(`${ASSET_BASE}/`, "");
      if (!IMAGE_NAME.test(name)) return [{ type: "text", value: String(alt) }];
      const { src, ...size } = imageSource(name);
      return [element("img", { alt, title, loading: "lazy", src: place(src), ...size })];
    }
    case "input":
      return [
        element("input", { ...properties, ariaLabel: properties.checked ? "Done" : "To do" }),
      ];
    case "th":
    case "td": {
      // The `align` attribute would lose to the portal's own rules.
      const style = properties.align && `text-align:${properties.align}`;
      return [element(tagName, { style }, content())];
    }
    // Both scroll sideways when wide, which a keyboard can do only with the focus on them.
    case "pre":
      return [element("pre", { tabIndex: 0 }, content())];
    case "table":
      return [
        element("div", { dataPart: "table", tabIndex: 0 }, [element("table", {}, content())]),
      ];
    default:
      return [element(tagName, properties, content())];
  }
}

/** A reference repeats its definition wherever it is used, so a page is measured as it grows. */
function count({ properties }: Element, walk: Walk, depth: number): void {
  if (depth > MAX_DEPTH) throw tooDeep();
  walk.characters += Object.values(properties).join("").length;
  if (walk.characters > MAX_PAGE_BYTES) throw tooLarge();
  if (++walk.elements > MAX_PAGE_ELEMENTS) {
    const most = MAX_PAGE_ELEMENTS.toLocaleString("en");
    throw refusal(
      `This text has over ${most} table cells, links and other formatted parts. Move some to another page.`,
    );
  }
}

function element(
  tagName: string,
  properties: Properties,
  children: ElementContent[] = [],
): Element {
  return { type: "element", tagName, properties, children };
}

/** Reads a link as the studio's link fields do. Any other scheme gives the empty string. */
export function safeLink(link: string): string {
  if (/^(mailto|tel):/i.test(link)) return link;
  return anyLink.safeParse(LABEL.test(link) ? `/${link}` : link).data ?? "";
}

function tooLarge(): AppError {
  return refusal(
    `Once formatted, this text is over ${MAX_PAGE_BYTES / 1000} KB. Shorten links that it repeats, or move some to another page.`,
  );
}

function tooDeep(): AppError {
  return refusal(`Lists, quotations and emphasis are nested more than ${MAX_DEPTH} deep.`);
}

function refusal(message: string): AppError {
  return fieldError("invalid", "body", message);
}
