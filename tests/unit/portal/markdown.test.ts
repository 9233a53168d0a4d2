import fc from "fast-check";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { Markdown } from "@/components/portal/markdown";
import { markdown } from "@/lib/validation/markdown";

const PICTURE = `/brand/assets/${"a".repeat(32)}-640x480.webp`;

function render(children, base = { prefix: "", query: "" }) {
  return renderToStaticMarkup(createElement(Markdown, { base, children }));
}

test.each([
  ["/about", "/t/acme/about"],
  ["about", "/t/acme/about"],
  ["#hours", "#hours"],
  ["www.example.com/a", "https://www.example.com/a"],
  ["help@example.com", "mailto:help@example.com"],
  ["tel:+441234", "tel:+441234"],
  ["javascript:alert(1)", undefined],
  ["JaVa&#x53;cript:alert(1)", undefined],
  ["<java\tscript:alert(1)>", undefined],
  ["data:text/html,x", undefined],
])("the link %s leads to %s", (typed, link) => {
  const html = render(`[text](${typed})`, { prefix: "/t/acme", query: "" });
  expect(/href="(.*?)"/.exec(html)?.[1]).toBe(link);
  expect(html).toContain("text");
});

test("only an upload is a picture, and its space is reserved", () => {
  expect(render(`![Map](${PICTURE})`)).toContain(`src="${PICTURE}" width="640" height="480"`);
  for (const address of [`https://example.com${PICTURE}`, "//example.com/a.png", "/account"]) {
    expect(render(`![Map](${address})`)).toContain("<p>Map</p>");
  }
});

test("headings start at the second level and have ids of their own", () => {
  expect(render("# Café *hours*\n## Café hours\n## Content").match(/<h\d[^>]*>/g)).toEqual([
    '<h2 id="cafe-hours">',
    '<h2 id="cafe-hours_2">',
    '<h2 id="content_2">',
  ]);
});

test("no mixture of markup yields a script, a handler or a foreign address", () => {
  const piece = fc.constantFrom(
    ...'[ ] ( ) ![ ]( ]: < > * ` | \\ " : a javascript: //example.com <script> <img/src=x/onerror=y>'.split(
      " ",
    ),
    " ",
    "\n",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30, size: "max" }), (pieces) => {
      const tags = render(pieces.join(""))
        .match(/<[^>]*>/g)!
        .join("");
      expect(tags).not.toMatch(/<(script|img)| on\w+=|href="javascript/i);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test.each([
  ["length", "a ".repeat(25_001), /50,000 characters/],
  ["lines", "a\n".repeat(2001), /2,000 lines/],
  ["quotations", `Fine.\n${">".repeat(5000)}a`, /^Line 2: .* 10 deep/],
  ["lists", `${"- ".repeat(5000)}a`, /10 deep/],
  ["brackets", `Fine.\n\n${"[".repeat(500)}${"a ".repeat(20_000)}${"]".repeat(500)}`, /^Line 3/],
  ["emphasis", "*a_ ".repeat(5000), /too much formatting/],
  ["comments", "a <!--".repeat(5000), /too much formatting/],
  ["an address", `http://a.b/${".".repeat(20_000)}a`, /too much formatting/],
  ["table cells", `${"|a".repeat(500)}\n${"|-".repeat(500)}\n${"a\n".repeat(500)}`, /too much/],
  ["references", `[a]: /b "${"c ".repeat(9000)}"\n\n${"[a]\n\n".repeat(900)}`, /too much/],
])("too much of %s is refused without parsing", (_name, text, message) => {
  expect(markdown.safeParse(text).error?.issues[0]?.message).toMatch(message);
});

test("long, ordinary documents are accepted", () => {
  const paragraph = `Some **bold** words, \`code\` and [a link](/about). ${"More words. ".repeat(30)}\n\n`;
  const row = "| [Plan](/plans) | **10** seats | 100 GB | £40 |\n";
  for (const text of [
    paragraph.repeat(115),
    "- [A link](https://example.com), with *a remark*\n".repeat(900),
    `| a | b | c | d |\n|-|-|-|-|\n${row.repeat(100)}`,
  ]) {
    expect(markdown.safeParse(text).error).toBeUndefined();
  }
});
