import fc from "fast-check";
import { expect, test } from "vitest";
import { compileCustomCss } from "@/lib/server/custom-css/compile";
import { isAppError } from "@/lib/validation/errors";

test.each([
  '[data-part="hero"] { & h1 { color: var(--brand-link) } }',
  "a { background: url(/brand/assets/x.png), url('data:image/png;base64,AAAA'); filter: url(#f) }",
  'a { background: image-set("/a.avif" type("image/avif"), url(b.png) 2x) }',
  'a::after { content: "https://example.com @import" } /* url(https://example.com) */',
  "@media (width > 40rem) { @supports (gap: 0) { a { gap: 0 } } }",
])("accepts %s", (css) => {
  expect(compileCustomCss(css)).not.toBe("");
});

test.each([
  ["a { color red }", /^Line 3: Unexpected "red"/],
  ["a {\n color: red;", /^Line 3: This “{” is never closed/],
  ['a { content: "x\n }', /^Line 3: This quotation mark/],
  ['@IMPORT "/a.css";', /^Line 3: @import/],
  ['@\\69mport "/a.css";', /@import/],
  ["a { background: url(https://elsewhere.example/a) }", /^Line 3: .* is on another site/],
  ["a { background: url(//elsewhere.example) }", /another site/],
  ['a { background: u\\72l("/\\\\elsewhere.example") }', /another site/],
  ['a { background: url("https:elsewhere.example") }', /another site/],
  ['a { --x: image-set("https://elsewhere.example" 1x) }', /another site/],
  ['a { --x: "https://elsewhere.example"; background: image-set(var(--x) 1x) }', /without var\(\)/],
  ["@font-face { font-family: x; src: url(https://elsewhere.example/f) }", /another site/],
  ["a { b: url(data:text/html,x) }", /another site/],
  ["a{".repeat(20_000), /^Line 3: This “{” is never closed/],
  ["<style>\nh1 { letter-spacing: 1px }\n</style>", "Line 3: Remove the <style> and </style> tags"],
  ["h1 { color: red }\n</STYLE>", "Line 4: Remove the <style>"],
  ["// Headings\nh1 { color: red }", "Line 3: CSS has no // comments"],
  ["h1 {\n  color: red; // don't change\n  margin: 0\n}", "Line 4: CSS has no // comments"],
  [
    'a { content: "// <style>"; --link: https://a.example } /* // */ @import "a";',
    "@import is not allowed",
  ],
])("refuses fault %#", (css, message) => {
  expect(() => compileCustomCss(`\n\n${css}`)).toThrow(message);
});

test("CSS that compiles to more than its limit is refused", () => {
  expect(compileCustomCss(`a{content:"${"語".repeat(49_980)}"}`)).toContain("語");
  expect(() => compileCustomCss(`a{content:"${"語".repeat(70_000)}"}`)).toThrow(/over 200 KB/);
});

test("whatever is accepted cannot leave its element, and every refusal names a line", () => {
  const pieces = fc.constantFrom(
    ...[
      "a{",
      "}",
      "--x:",
      "content:",
      "b:",
      ";",
      '"',
      "'",
      "\\",
      "/*",
      "*/",
      "url(",
      "image-set(",
      ")",
      " ",
      "\n",
    ],
    ...["</style>", "<", "/style>", "\\3c", "<!--", "@media all{", "@x "],
  );
  const sheets = fc.array(pieces, { maxLength: 9 }).map((parts) => `a{--y:${parts.join("")}}`);
  const check = (css) => {
    try {
      return !/<\/style/i.test(compileCustomCss(css));
    } catch (error) {
      return isAppError(error) && /^Line \d+: /.test(error.message);
    }
  };
  fc.assert(fc.property(sheets, check), { seed: 1, numRuns: 3000 });
  expect(compileCustomCss('a{content:"</style><script>"}')).toBe('a{content:"<\\/style><script>"}');
});
