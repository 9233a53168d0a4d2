import type { MailElement, MailNode } from "@/lib/schemas/email";

const BLOCK = /^(p|h\d|ul|ol|blockquote|pre|table|hr)$/;

/** Formatted mail for a reader without HTML: no marks of emphasis, and every link's address. */
export function toPlainText(nodes: MailNode[], gap = "\n\n"): string {
  const blocks = [""];
  for (const node of nodes) {
    if (isElement(node) && BLOCK.test(node.tag)) blocks.push(block(node), "");
    else blocks[blocks.length - 1] += inline(node);
  }
  return blocks
    .map((text) => text.replace(/^\n+/, "").trimEnd())
    .filter(Boolean)
    .join(gap);
}

function isElement(node: MailNode): node is MailElement {
  return typeof node !== "string";
}

function block({ tag, children, start = 1 }: MailElement): string {
  const parts = children.filter(isElement);
  switch (tag) {
    case "hr":
      return "----";
    case "blockquote":
      return toPlainText(children).replace(/^/gm, "> ");
    case "ul":
    case "ol":
      return parts
        .map((item, index) => listItem(tag === "ol" ? `${start + index}. ` : "- ", item))
        .join("\n");
    case "table":
      return parts
        .flatMap((section) => section.children.filter(isElement))
        .map((row) => row.children.map(inline).join(" | "))
        .join("\n");
    default:
      return children.map(inline).join("");
  }
}

function listItem(marker: string, { children }: MailElement): string {
  return marker + toPlainText(children, "\n").replaceAll("\n", `\n${" ".repeat(marker.length)}`);
}

function inline(node: MailNode): string {
  if (!isElement(node)) return node;
  const text = node.children.map(inline).join("");
  // Without their marks, a struck-out price would read as the price, and a footnote as a digit.
  if (node.tag === "del") return `~${text}~`;
  if (node.tag === "sup") return `[${text}]`;
  const address = node.href?.replace(/^(mailto|tel):/i, "");
  return !address || [text, `${text}/`].includes(address) ? text : `${text} <${address}>`;
}
