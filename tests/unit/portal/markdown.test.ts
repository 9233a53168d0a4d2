import fc from "fast-check";
import { parseFragment } from "parse5";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { Markdown } from "@/components/portal/markdown";
import { translator } from "@/lib/i18n/translator";
import { articleWords } from "@/lib/portal/article-words";
import { compileMarkdown } from "@/lib/portal/compile-markdown";
import { markdown } from "@/lib/schemas/markdown";
import { markdownTexts, SAMPLE_MARKDOWN } from "../../support/generated-text";
import { amplifyingMarkdown } from "../../support/heavy-inputs";
import { ReleasedMarkdown } from "../../support/released-markdown";

const PICTURE = `/brand/assets/${"a".repeat(32)}-640x480.webp`;

const words = articleWords(translator({ settings: { language: "en", brand: { name: "Acme" } } }));

function render(body, base = { prefix: "", query: "" }, dialect?) {
  const compiled = { value: compileMarkdown(body, dialect) };
  return renderToStaticMarkup(createElement(Markdown, { base, words, body, compiled }));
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
  expect(render(`![Map](${PICTURE})`)).toMatch(
    new RegExp(`src="${PICTURE}" srcset="[^"]+" sizes="[^"]+" width="640" height="480"`),
  );
  for (const address of [`https://example.com${PICTURE}`, "//example.com/a.png", "/account"]) {
    expect(render(`![Map](${address})`)).toContain("<p>Map</p>");
  }
});

test("the first hundred pictures offer narrower copies, and a link to a picture does not", () => {
  const html = render(`[Map](${PICTURE}) ${`![](${PICTURE})`.repeat(101)}`);
  expect(html).toContain(`<a href="${PICTURE}">`);
  expect(html.match(/srcset=/g)).toHaveLength(100);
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

/** The elements, attributes and text that a browser makes of HTML. */
function domOf(html) {
  const describe = ({ nodeName, value, attrs, childNodes }) =>
    value ?? [
      nodeName,
      Object.fromEntries((attrs ?? []).map((attr) => [attr.name, attr.value])),
      childNodes.map(describe),
    ];
  return describe(parseFragment(html) as never);
}

test.each([
  { prefix: "", query: "" },
  { prefix: "/t/acme", query: "" },
  { prefix: "", query: "tenant=acme" },
])("a stored page is what release 0.1.0 made of it, under %o", (base) => {
  const check = (children) => {
    const released = renderToStaticMarkup(createElement(ReleasedMarkdown, { base, children }));
    expect(domOf(render(children, base, "0.1.0"))).toEqual(domOf(released));
  };
  fc.assert(fc.property(markdownTexts, check), {
    seed: 1,
    numRuns: 80,
    examples: [[SAMPLE_MARKDOWN], ["## Цены\n## Sølv\n\nOne\ntwo<br>three\n\nأهلا!"]],
  });
});

test("an address keeps its lines, and <br> breaks one, in a table too", () => {
  expect(render("1 Quay Street\nPort Ansa<br>\nOrra")).toContain(
    "<p>1 Quay Street<br>\nPort Ansa<br>\nOrra</p>",
  );
  expect(render("| Day | Open |\n|-|-|\n| Tue | 8-11<br>13-17<BR />19 |")).toContain(
    "<td>8-11<br>13-17<br>19</td>",
  );
  expect(render("`<br>` <br onclick=x>")).toContain("<code>&lt;br></code> &lt;br onclick=x>");
});

test.each([
  ["цены", "Цены"],
  ["Цены", "Цены"],
  ["über-uns", "Über uns"],
  ["uber-uns", "Über uns"],
  ["営業時間", "営業時間"],
  ["ساعات-العمل", "ساعات العمل؟"],
  ["हमारे-बारे-में", "हमारे बारे में"],
  ["section", "Цены"],
  ["s-lv", "Sølv"],
])("a link to #%s reaches the heading %s", (anchor, heading) => {
  const html = render(`[go](#${anchor})\n\n## ${heading}`);
  const id = decodeURIComponent(/href="#(.*?)"/.exec(html)![1]);
  expect(/<h2.*<\/h2>/.exec(html)![0]).toContain(`id="${id}"`);
});

test("each block takes the direction of its own text", () => {
  const html = render("أهلا بكم في Quay Stores اليوم!\n\nWelcome!\n\n- one\n- اثنان\n\n2030");
  expect(html).toMatch(/^<div data-part="prose" dir="rtl"><p>أهلا/);
  for (const block of [
    '<p dir="ltr">Welcome',
    '<ul dir="ltr">',
    "<li>one",
    '<li dir="rtl">',
    "<p>2030",
  ]) {
    expect(html).toContain(block);
  }
});

test("no text can take the place of a link", () => {
  const { pieces, paths } = compileMarkdown('\u0001 &#1; &#x01; [a](/b "&#1;") `\u0001`');
  expect([pieces.length, paths]).toEqual([2, ["/b"]]);
});

test("text that could not be compiled is shown as typed", () => {
  const props = {
    base: { prefix: "", query: "" },
    body: "**<b>",
    words,
    compiled: { fault: "Slow." },
  };
  expect(renderToStaticMarkup(createElement(Markdown, props))).toContain(">**&lt;b&gt;</p>");
});

test("text over the length limit is refused without parsing", () => {
  const { error } = markdown.safeParse("a ".repeat(25_001));
  expect(error?.issues[0]?.message).toMatch(/50,000 characters/);
});

test.each([
  ["quotations", `${">".repeat(101)}a`, /more than 100 deep/],
  ["lists", `${"- ".repeat(200)}a`, /more than 100 deep/],
  ["table cells", `${"|a".repeat(150)}\n${"|-".repeat(150)}\n${"a\n".repeat(150)}`, /over 20,000/],
  ["references", amplifyingMarkdown(), /over 500 KB/],
  ["references, once escaped", amplifyingMarkdown(100), /over 500 KB/],
  ["paths", `${"[a] ".repeat(300)}\n\n[a]: /${"b".repeat(1900)}`, /over 500 KB/],
])("too much of %s is refused", (_name, text, message) => {
  expect(() => compileMarkdown(text)).toThrow(message);
});

test("long, ordinary documents are accepted", () => {
  const paragraph = `Some **bold** words, \`code\` and [a link](/about). ${"More words. ".repeat(30)}\n\n`;
  const row = "| [Plan](/plans) | **10** seats | 100 GB | £40 |\n";
  for (const text of [
    paragraph.repeat(115),
    "- [A link](https://example.com), with *a remark*\n".repeat(900),
    `| a | b | c | d |\n|-|-|-|-|\n${row.repeat(400)}`,
  ]) {
    expect(render(markdown.parse(text))).toContain("<a href=");
  }
});
