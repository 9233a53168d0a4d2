import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDocument, withDefaults } from "@/lib/theme/document";
import { mergePatch } from "@/lib/theme/document/merge-patch";
import { isAppError } from "@/lib/validation/errors";

function faultsOf(input) {
  try {
    return parseDocument(input) && [];
  } catch (error) {
    if (!isAppError(error)) throw error;
    return error.issues.map(({ path }) => path);
  }
}

test("a document stays partial, and defaults fill the rest", () => {
  const document = parseDocument({ shape: { radius: { md: 2 } } });
  expect(document).toEqual({ formatVersion: 1, shape: { radius: { md: 2 } } });
  expect(withDefaults(document)).toMatchObject({
    shape: { radius: { sm: 4, md: 2 } },
    layout: { items: "grid" },
  });
});

test("values are read as people type them", () => {
  expect(
    parseDocument({
      brand: { name: "  Acme\r\n Ltd\0 " },
      seeds: { primary: " F00 " },
      links: { website: "Example.com", support: "help@example.com", terms: "/terms" },
      typography: { baseSize: "1.125rem" },
      email: { replyTo: "Acme <Hello@Example.com>" },
    }),
  ).toMatchObject({
    brand: { name: "Acme Ltd" },
    seeds: { primary: "#ff0000" },
    links: { website: "https://example.com/", support: "mailto:help@example.com", terms: "/terms" },
    typography: { baseSize: 18 },
    email: { replyTo: "hello@example.com" },
  });
});

test.each([
  [{ seeds: { primary: "blurple" } }, "seeds.primary"],
  [{ overrides: { dark: { texxt: "#fff" } } }, "overrides.dark.texxt"],
  [{ shape: { radius: { md: -1 } } }, "shape.radius.md"],
  [{ links: { support: "javascript:alert(1)" } }, "links.support"],
  [{ links: { terms: "//elsewhere.example" } }, "links.terms"],
  [{ links: { social: ["https://x.com/a", "data:text/html,x"] } }, "links.social.1"],
  [{ typography: { body: 'x";}body{display:none' } }, "typography.body"],
  [{ brand: { logo: "../../secrets/auth" } }, "brand.logo"],
  [{ formatVersion: 2 }, "formatVersion"],
])("%j is refused at %s", (input, path) => {
  expect(faultsOf(input)).toEqual([path]);
});

test("any JSON in any group is either a document or a named fault", () => {
  const groups = fc.dictionary(fc.constantFrom(...Object.keys(withDefaults({}))), fc.jsonValue());
  fc.assert(
    fc.property(groups, (input) => faultsOf(input).every(Boolean)),
    { seed: 1 },
  );
});

test.each([
  [{ a: { b: 1, c: 2 } }, { a: { b: null, d: 3 } }, { a: { c: 2, d: 3 } }],
  [{ a: [1, 2] }, { a: [3] }, { a: [3] }],
  [{ a: "text" }, { a: { b: { c: null } } }, { a: { b: {} } }],
])("merging %j with %j gives %j", (target, patch, merged) => {
  expect(mergePatch(target, patch)).toEqual(merged);
});

test("a patch can neither reach prototypes nor nest without end", () => {
  const merged = mergePatch({}, JSON.parse('{"__proto__": {"polluted": true}}'));
  expect([merged, {}].map((value) => value.polluted)).toEqual([undefined, undefined]);
  const deep = JSON.parse(`${'{"a":'.repeat(5000)}1${"}".repeat(5000)}`);
  expect(() => mergePatch({}, deep)).toThrow("nested more than 8 levels");
});
