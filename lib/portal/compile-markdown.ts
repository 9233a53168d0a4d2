import type { Element, ElementContent, Properties, Root, RootContent } from "hast";
import { toHtml } from "hast-util-to-html";
import remarkBreaks from "remark-breaks";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { type Direction, directionOf } from "@/lib/i18n/direction";
import { LABEL } from "@/lib/routing/slug";
import { ASSET_BASE, IMAGE_NAME, imageSource } from "@/lib/theme/asset-name";
import { type AppError, fieldError } from "@/lib/validation/errors";
import { anyLink } from "@/lib/validation/links";
import type { ArticleWord } from "./article-words";
import { addAnchors, nameHeadings, resolveAnchor, textOf } from "./heading-anchors";
import type { PageHtml } from "./portal";

const MAX_PAGE_BYTES = 500_000;
const MAX_PAGE_ELEMENTS = 20_000;
const MAX_DEPTH = 100;

/** Holds a path's place in the HTML. Markdown reads `&#1;` as U+FFFD, so no text can produce it. */
const PATH_MARK = "\u0001";
const HOLDS_NO_TEXT = /^(table|thead|tbody|tr)$/;

const LINE_BREAK = /<\/?br *\/?>/i;
const TAKES_DIRECTION = /^(p|h\d|ul|ol|li|blockquote|table|th|td)$/;

/**
 * A page that release 0.1.0 saved keeps its look until its text is edited: its lines run together,
 * `<br>` is text, and no block has a direction of its own.
 */
export type Dialect = "current" | "0.1.0";

const markdown = unified().use(remarkParse).use(remarkGfm);
// It only keeps the author's HTML as `raw` nodes, which `rewrite` turns into text.
const KEEP_HTML = { allowDangerousHtml: true };
const PARSERS = {
  current: markdown().use(remarkBreaks).use(remarkRehype, KEEP_HTML),
  "0.1.0": markdown().use(remarkRehype, KEEP_HTML),
};

/** What the walk through a page has met so far. */
interface Walk {
  anchors: ReadonlySet<string>;
  paths: string[];
  elements: number;
  characters: number;
}

/**
 * A partner's text as HTML. HTML in it is shown as typed, and only its own uploads load as
 * pictures. Its author decides how long this takes, so call it only where it can be stopped.
 */
export function compileMarkdown(text: string, dialect: Dialect = "current"): PageHtml {
  const { tree, anchors, dir } = parseMarkdown(text.replaceAll(PATH_MARK, ""), dialect);
  const walk: Walk = { anchors, paths: [], elements: 0, characters: 0 };
  const children = tree.children.flatMap((node) => rewrite(node, walk, 1));
  const html = toHtml(children, { characterReferences: { useNamedReferences: true } });
  if (new TextEncoder().encode(html + walk.paths.join("")).length > MAX_PAGE_BYTES) {
    throw tooLarge();
  }
  return { pieces: html.split(PATH_MARK), paths: walk.paths, ...(dir && { dir }) };
}

export function parseMarkdown(
  text: string,
  dialect: Dialect,
): { tree: Root; anchors: Set<string>; dir?: Direction } {
  try {
    const tree = PARSERS[dialect].runSync(PARSERS[dialect].parse(text));
    const headings = nameHeadings(tree);
    if (dialect === "0.1.0") return { tree, anchors: new Set() };
    const dir = directionOf(tree.children.map(textOf).join(""));
    layOut(tree, dir);
    return { tree, anchors: addAnchors(headings), dir };
  } catch (error) {
    // The parser refuses no text, but it recurses.
    throw error instanceof RangeError ? tooDeep() : error;
  }
}

/** Makes `<br>` a line break, and marks each block that runs against the one around it. */
function layOut(parent: Root | Element, around: Direction | undefined, depth = 1): void {
  if (depth > MAX_DEPTH + 1) throw tooDeep();
  parent.children = parent.children.flatMap((node, index, all): RootContent[] => {
    if (node.type === "element") {
      const own = TAKES_DIRECTION.test(node.tagName) ? directionOf(textOf(node)) : undefined;
      if (own && own !== around) node.properties.dir = own;
      layOut(node, own ?? around, depth + 1);
    }
    if (node.type !== "raw") return [node];
    const next = all[index + 1];
    // At the end of a line it asks for the break that is there already.
    const endsLine = next?.type === "element" && next.tagName === "br";
    return node.value.split(LINE_BREAK).flatMap((value, at): ElementContent[] => {
      const text = { type: "text", value } as const;
      return at > 0 && !endsLine ? [element("br", {}), text] : [text];
    });
  });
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
  const cut = (filling: string): string => {
    walk.paths.push(filling);
    return PATH_MARK;
  };
  const place = (link: string): string => (link.startsWith("/") ? cut(link) : link);
  const word: (key: ArticleWord) => string = cut;

  switch (tagName) {
    case "a": {
      const link = resolveAnchor(safeLink(String(properties.href)), walk.anchors);
      if ("dataFootnoteBackref" in properties && link) {
        properties.ariaLabel = String(properties.ariaLabel).replace(
          /^\D+(?= )/,
          word("footnoteBack"),
        );
      }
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
        element("input", {
          ...properties,
          ariaLabel: word(properties.checked ? "taskDone" : "taskToDo"),
        }),
      ];
    case "h2": {
      // The parser's own heading over the footnotes is the only one with a class.
      const label = properties.className && [{ type: "text", value: word("footnotes") } as const];
      return [element("h2", properties, label || content())];
    }
    case "th":
    case "td": {
      // The `align` attribute would lose to the portal's own rules.
      const style = properties.align && `text-align:${properties.align}`;
      return [element(tagName, { style, dir: properties.dir }, content())];
    }
    // Both scroll sideways when wide, which a keyboard can do only with the focus on them.
    case "pre":
      return [element("pre", { tabIndex: 0 }, content())];
    case "table":
      return [
        element("div", { dataPart: "table", tabIndex: 0, dir: properties.dir }, [
          element("table", {}, content()),
        ]),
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
