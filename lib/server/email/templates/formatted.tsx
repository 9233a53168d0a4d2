import { createElement, type CSSProperties, type ReactElement, type ReactNode } from "react";
import { directionOf } from "@/lib/i18n/direction";
import type { MailNode } from "@/lib/schemas/email";
import type { Letterhead } from "./letterhead";
import { painter } from "./styles";

const GAP = "12px 0 0";
const LIST = { margin: GAP, padding: "0 24px" };
const CELL = { borderBottom: "1px solid", padding: "6px 8px" };

function stylesOf({ tokens, settings }: Letterhead): Record<string, CSSProperties> {
  const heading = (scale: number): CSSProperties => ({
    fontFamily: tokens.values.fontHeading,
    fontSize: settings.typography.baseSize * scale,
    lineHeight: 1.3,
    margin: "24px 0 0",
  });
  return {
    p: { margin: GAP },
    h2: heading(1.25),
    h3: heading(1.125),
    h4: heading(1),
    h5: heading(1),
    h6: heading(1),
    ul: LIST,
    ol: LIST,
    blockquote: { margin: GAP, padding: "0 24px", fontStyle: "italic" },
    pre: { margin: GAP, whiteSpace: "pre-wrap" },
    code: { fontFamily: "Menlo,Consolas,monospace", fontSize: "0.875em" },
    hr: { margin: "24px 0", borderWidth: "1px 0 0", borderStyle: "solid" },
    // A table inherits neither size nor colour in every client.
    table: {
      margin: GAP,
      width: "100%",
      borderCollapse: "collapse",
      fontSize: settings.typography.baseSize,
      overflowWrap: "anywhere",
    },
    th: { ...CELL, textAlign: "start" },
    td: CELL,
    a: { textDecorationLine: "underline" },
  };
}

const PARTS: Record<string, "link" | "text" | "rule"> = {
  a: "link",
  table: "text",
  hr: "rule",
  th: "rule",
  td: "rule",
};

function textOf(node: MailNode): string {
  return typeof node === "string" ? node : node.children.map(textOf).join("");
}

/** A message's compiled Markdown, in the brand's fonts and colours. */
export function Formatted(props: { letterhead: Letterhead; nodes: MailNode[] }): ReactElement {
  const { letterhead, nodes } = props;
  const [paint, styles] = [painter(letterhead), stylesOf(letterhead)];

  function draw(node: MailNode, dir?: string): ReactNode {
    if (typeof node === "string") return node;
    const { tag, href, start, align, children } = node;
    const [part, style] = [PARTS[tag], { ...styles[tag], ...(align && { textAlign: align }) }];
    const look = part ? paint(part, style) : { style };
    return createElement(
      tag,
      { href, start, dir, ...look },
      ...children.map((child) => draw(child)),
    );
  }

  const text = paint("text", {
    fontSize: letterhead.settings.typography.baseSize,
    lineHeight: 1.6,
  });
  return createElement("div", text, ...nodes.map((node) => draw(node, directionOf(textOf(node)))));
}
