import type { Element, RootContent } from "hast";
import { parseMarkdown, safeLink } from "@/lib/portal/compile-markdown";
import { canonicalUrl } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";
import type { MailNode } from "@/lib/schemas/email";
import { type AppError, fieldError, isAppError } from "@/lib/validation/errors";
import { toPlainText } from "./mail-as-text";

// The server lays the result out, so these bound its work.
const MAX_ELEMENTS = 1000;
const MAX_DEPTH = 20;
const MAX_LINK_CHARACTERS = 50_000;

const HOLDS_NO_TEXT = /^(table|thead|tbody|tr|ul|ol|blockquote|section)$/;

interface Walk extends Pick<Portal, "canonical"> {
  elements: number;
  linkCharacters: number;
}

/**
 * A mail's Markdown as a tree with no styles yet, and as plain text. HTML in it is shown as typed.
 * Its author decides how long this takes, so call it only where it can be stopped.
 */
export function compileMail(
  markdown: string,
  canonical: Portal["canonical"],
): { formatted: MailNode[]; text: string } {
  const walk: Walk = { canonical, elements: 0, linkCharacters: 0 };
  const formatted = parse(markdown)
    .flatMap((node) => rewrite(node, walk, 1))
    .filter((node) => node !== "\n")
    .map((node) => (typeof node === "string" ? { tag: "p", children: [node] } : node));
  const text = toPlainText(formatted);
  if (!text) throw refusal("This Markdown shows no text.");
  return { formatted, text };
}

function parse(markdown: string): RootContent[] {
  try {
    return parseMarkdown(markdown, "current").tree.children;
  } catch (error) {
    throw isAppError(error) ? tooDeep() : error;
  }
}

function rewrite(node: RootContent, walk: Walk, depth: number): MailNode[] {
  if (node.type !== "element") return "value" in node ? [node.value] : [];
  if (depth > MAX_DEPTH) throw tooDeep();
  if (++walk.elements > MAX_ELEMENTS) {
    const most = MAX_ELEMENTS.toLocaleString("en");
    throw refusal(`This text has over ${most} table cells, links and other formatted parts.`);
  }

  const { tagName: tag, properties } = node;
  // Mail clients do not jump within a message, so footnotes keep only their numbers.
  if ("dataFootnoteBackref" in properties) return [];
  if (properties.id === "footnote-label") return [{ tag: "hr", children: [] }];
  // Nor do they need the second anchor of a heading.
  if (tag === "span") return [];
  if (tag === "img") return [String(properties.alt ?? "")];
  if (tag === "input") return [properties.checked ? "☑" : "☐"];

  const children = node.children
    .flatMap((child) => rewrite(child, walk, depth + 1))
    .filter((child) => child !== "\n" || !HOLDS_NO_TEXT.test(tag));
  if (tag === "section") return children;
  if (tag === "a") {
    const href = linkOf(node, walk);
    return href ? [{ tag, href, children: children.some(Boolean) ? children : [href] }] : children;
  }
  const { align, start } = properties as { align?: "left" | "center" | "right"; start?: number };
  return [{ tag, align, start, children }];
}

/** A path leads to the partner's portal. */
function linkOf({ properties }: Element, walk: Walk): string | undefined {
  const link = safeLink(String(properties.href));
  if (link.startsWith("#")) return undefined;
  const href = link.startsWith("/") ? canonicalUrl(walk, link) : link;
  // A reference repeats its definition wherever it is used.
  walk.linkCharacters += href.length;
  if (walk.linkCharacters > MAX_LINK_CHARACTERS) {
    const most = MAX_LINK_CHARACTERS.toLocaleString("en");
    throw refusal(`The addresses of this text's links have over ${most} characters in all.`);
  }
  return href;
}

function tooDeep(): AppError {
  return refusal(`Lists, quotations and emphasis are nested more than ${MAX_DEPTH} deep.`);
}

function refusal(message: string): AppError {
  return fieldError("invalid", "markdown", message);
}
