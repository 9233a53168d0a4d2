import { type AtRule, parse } from "postcss";
import { expect, test } from "vitest";
import { schemeVariables, themeCss } from "@/lib/theme/css";
import { resolveTheme } from "@/lib/theme/resolve";
import type { Scheme } from "@/lib/theme/roles";

const tokens = resolveTheme({ seeds: { primary: "#e8590c" } });

/** What the root element ends up with: matching rules, by specificity and then by order. */
function cascade(dataTheme: string, preferences: string[]): Record<string, string> {
  const specificity: Record<string, number | false> = {
    ":root": 1,
    ':root[data-theme="dark"]': dataTheme === "dark" && 2,
    ':root:not([data-theme="light"])': dataTheme !== "light" && 2,
  };
  const declared: [weight: number, name: string, value: string][] = [];
  parse(themeCss(tokens)).walkRules((rule) => {
    const conditions = (rule.parent as AtRule).params?.split(" and ") ?? [];
    const weight = specificity[rule.selector];
    if (!weight || !conditions.every((condition) => preferences.includes(condition))) return;
    rule.walkDecls(({ prop, value }) => void declared.push([weight, prop, value]));
  });
  return Object.fromEntries(declared.sort(([a], [b]) => a - b).map(([, ...entry]) => entry));
}

const [DARK, MORE] = ["(prefers-color-scheme: dark)", "(prefers-contrast: more)"];

test.each<[string, string[], Scheme]>([
  ["", [], "light"],
  ["", [DARK], "dark"],
  ["dark", [], "dark"],
  ["light", [DARK], "light"],
  ["", [MORE], "lightHighContrast"],
  ["light", [DARK, MORE], "lightHighContrast"],
  ["dark", [MORE], "darkHighContrast"],
  ["", [DARK, MORE], "darkHighContrast"],
])("data-theme %j under %j gives %s", (dataTheme, preferences, scheme) => {
  expect(cascade(dataTheme, preferences)).toEqual({
    "color-scheme": scheme.replace("HighContrast", ""),
    ...schemeVariables(tokens, scheme),
  });
});

test("variables have their public names", () => {
  const names = ["text-on-primary", "chart1", "font-body", "radius-md", "primary-500"];
  expect(Object.keys(schemeVariables(tokens, "light"))).toEqual(
    expect.arrayContaining(names.map((name) => `--brand-${name}`)),
  );
});

test.each(["acme", "acme-", "--acme-"])("takes the prefix %s and a selector", (prefix) => {
  const css = themeCss(tokens, { prefix, selector: '.a, [data-app="b"]' });
  expect(css).toMatch(/^\.a, \[data-app="b"\]\{color-scheme:light;--acme-primary:#e8590c;/);
  expect(css).not.toMatch(/--brand|:root/);
});

test.each([
  { prefix: "a:b" },
  { selector: "a{}b" },
  { selector: "</style>" },
  { selector: "[a" },
  { selector: "a /* b" },
  { selector: " " },
])("refuses %j", (options) => {
  expect(() => themeCss(tokens, options)).toThrow(expect.objectContaining({ code: "invalid" }));
});
