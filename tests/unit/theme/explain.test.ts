import { expect, test } from "vitest";
import type { ThemeDocument } from "@/lib/theme/document";
import { explainRole } from "@/lib/theme/explain";
import { resolveTheme } from "@/lib/theme/resolve";
import type { ColorRole, Scheme } from "@/lib/theme/roles";

function explain(document: ThemeDocument, scheme: Scheme, role: ColorRole) {
  return explainRole({ document, tokens: resolveTheme(document) }, scheme, role);
}

test.each<[string, Scheme, ColorRole, RegExp]>([
  ["#ffcc00", "light", "link", /only 1\.\d\d:1 here and text needs 4\.5:1.*darker/],
  ["#ffcc00", "light", "primaryBorder", /need 3:1/],
  ["#ffcc00", "light", "textOnPrimary", /White text would reach only 1\.51:1/],
  ["#e8590c", "light", "action", /only 3\.58:1.*deeper/],
  ["#0a2540", "dark", "primary", /nearest lighter/],
  ["#000000", "dark", "primary", /almost black/],
  ["#ffffff", "light", "primary", /almost white/],
  ["#1a73e8", "lightHighContrast", "primary", /High contrast.*darker/],
  ["#1a73e8", "light", "accent", /no accent colour/],
])("explains %s in %s for %s", (primary, scheme, role, sentence) => {
  expect(explain({ seeds: { primary } }, scheme, role)).toMatch(sentence);
});

test("says nothing of a role that is the brand colour", () => {
  expect(explain({ seeds: { primary: "#0050c8" } }, "light", "link")).toBeUndefined();
});

test("names an override as the cause", () => {
  expect(explain({ overrides: { dark: { link: "#ffffff" } } }, "dark", "link")).toMatch(/by hand/);
});
