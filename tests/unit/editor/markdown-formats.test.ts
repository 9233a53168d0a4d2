import fc from "fast-check";
import { expect, test } from "vitest";
import { FORMATS, insertPicture } from "@/components/studio/content/markdown-formats";
import { compileMarkdown } from "@/lib/portal/compile-markdown";

/** Formats a text whose selection is written «so», and writes the result the same way. */
function press(format, marked: string) {
  const text = marked.replace(/[«»]/g, "");
  const selected = { text, start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
  const { from, to, insert, select } = format(selected);
  const next = text.slice(0, from) + insert + text.slice(to);
  return `${next.slice(0, select[0])}«${next.slice(...select)}»${next.slice(select[1])}`;
}
const html = (marked) => compileMarkdown(marked.replace(/[«»]/g, "")).pieces.join("");

test.each([
  ["bold", "Open «daily »from six", "Open **«daily»** from six"],
  ["bold", "Open dai«»ly.", "Open **«daily»**."],
  ["bold", "Öffnungszeiten«»", "**«Öffnungszeiten»**"],
  ["bold", "«»", "**«bold text»**"],
  ["bold", "Open «**daily**»", "Open «daily»"],
  ["bold", "«**a** and **b**»", "**«a and b»**"],
  ["bold", "«- [ ] one\n\n## two»", "- [ ] **«one**\n\n## **two»**"],
  ["italic", "**«daily»**", "***«daily»***"],
  ["italic", "***«daily»***", "**«daily»**"],
  ["link", "See «our prices».", "See [our prices](«https://»)."],
  ["link", "«https://example.com»", "[«link text»](https://example.com)"],
  ["link", "See «»", "See [link text](«https://»)"],
  ["heading", "Intro\nHou«»rs\nDaily", "Intro\n## Hours«»\nDaily"],
  ["heading", "### Hours«»", "Hours«»"],
  ["bullets", "We bake:\n«rye\noat\n»Daily.", "We bake:\n\n«- rye\n- oat»\n\nDaily."],
  ["bullets", "We bake:\n«»", "We bake:\n\n- «»"],
  ["bullets", "- rye\noat«»", "- rye\n- oat«»"],
  ["bullets", "«»\nText", "- «»\n\nText"],
  ["numbers", "«- rye\n\n  - oat»", "«1. rye\n\n  2. oat»"],
  ["numbers", "«1. rye\n2. oat»", "«rye\noat»"],
])("%s turns %j into %j", (name, before, after) => {
  expect(press(FORMATS[name], before)).toBe(after);
});

test("emphasis on any stretch of words compiles, and a second press takes it off", () => {
  const words = fc.array(fc.constantFrom("rye", "é", "цены", "パン", " ", "\n", "\n\n"), {
    maxLength: 5,
  });
  const text = words.map((parts) => parts.join(""));
  const formats = fc.constantFrom([FORMATS.bold, "<strong>"], [FORMATS.italic, "<em>"]);
  fc.assert(
    fc.property(text, text, text, formats, (head, body, tail, [format, tag]) => {
      const marked = `a${head}«${body}b»${tail}`.replace(/ +/g, " ");
      const once = press(format, marked);
      expect(html(once)).toContain(tag);
      expect(html(once)).not.toContain("*");
      expect(press(format, once).replace(/[«»]/g, "")).toBe(marked.replace(/[«»]/g, ""));
    }),
    { seed: 1, numRuns: 100 },
  );
});

test.each([
  ["«»", "P\n\n«»"],
  ["One «two» three\nfour", "One two three\n\nP\n«»\nfour"],
  ["One\n\n«»Two", "One\n\nP\n\n«»Two"],
])("a picture at %j gets a paragraph of its own", (before, after) => {
  const picture = { name: "a.webp", label: "Rye [1].jpg" };
  expect(press((selected) => insertPicture(selected, picture), before)).toBe(
    after.replace("P", "![Rye  1](/brand/assets/a.webp)"),
  );
});
