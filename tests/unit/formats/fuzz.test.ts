import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDocument } from "@/lib/theme/document";
import { importTheme } from "@/lib/theme/formats";
import { resolveTheme } from "@/lib/theme/resolve";
import { isAppError } from "@/lib/validation/errors";
import { exported } from "./theme";

const RUNS = { seed: 20_261_220, numRuns: 300 };

function expectThemeOrRefusal(text: string) {
  try {
    const { document } = importTheme(Buffer.from(text));
    expect(resolveTheme(parseDocument(document)).colors.light.primary).toMatch(/^#[\da-f]{6}$/);
  } catch (error) {
    if (!isAppError(error)) throw error;
  }
}

const sample = (name: string) => readFileSync(join(import.meta.dirname, "samples", name), "utf8");
const TEXTS = [
  ...["#e03131", "oklch(.6 .2 30)", "hsl(1 2 3/)", "rgb(1px 2 3)", "color(x 1 1 1)", "1e999px"],
  ...["-1rem", "NaN", "{color.primary}", "{color}", "{}", "#/color/primary", "#/", "#/%"],
  ...["var(--primary)", "var(--a,", "calc(1px/0)", "0 0% 100%", "srgb", "color", "dimension"],
  ...["fontFamily", "modifier", "set", "none", "'", "\\", "", "__proto__", "constructor"],
];
const KEYS = [
  ...["$value", "$type", "$ref", "$extends", "$root", "colorSpace", "components", "hex", "alpha"],
  ...["value", "unit", "color", "primary", "radius", "font", "light", "dark", "cssVars", "theme"],
  ...["resolutionOrder", "sets", "modifiers", "sources", "contexts", "default", "type", "seeds"],
  ...["formatVersion", "document", "constructor", "__proto__"],
];
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(...TEXTS, null, true, 0, -1, 0.5, 1e308),
    fc.array(tie("json"), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom(...KEYS), tie("json"), { maxKeys: 4 }),
  ),
}));

/** Every object in a JSON value, with each of its keys. */
function places(value): [object, string][] {
  if (typeof value !== "object" || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])]);
}

test("generated JSON gives a theme or a refusal", () => {
  const file = fc.dictionary(fc.constantFrom(...KEYS), json, { minKeys: 1, maxKeys: 3 });
  const property = fc.property(file, (value) => expectThemeOrRefusal(JSON.stringify(value)));
  fc.assert(property, { ...RUNS, numRuns: 2000 });
});

test.each([
  ["written tokens", sample("brand.tokens.json")],
  ...(["json", "dtcg", "dtcg-resolver", "shadcn-registry"] as const).map((id) => [
    id,
    exported(id),
  ]),
])("%s with values replaced gives a theme or a refusal", (_, text) => {
  const edits = fc.array(fc.tuple(fc.nat(), json), { minLength: 1, maxLength: 6 });
  const property = fc.property(edits, (changes) => {
    const file = JSON.parse(text);
    const all = places(file);
    for (const [at, value] of changes) {
      const [holder, key] = all[at % all.length];
      holder[key] = value;
    }
    expectThemeOrRefusal(JSON.stringify(file));
  });
  fc.assert(property, { ...RUNS, numRuns: 100 });
});

test("a mutated stylesheet gives a theme or a refusal", () => {
  const text = sample("globals.css");
  const piece = fc.constantFrom(...TEXTS, ..."{}();:,/*@\n", "@media", ".dark", "--primary:");
  const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(20), piece), { maxLength: 4 });
  const property = fc.property(edits, (changes) =>
    expectThemeOrRefusal(
      changes.reduce((css, [at, cut, add]) => css.slice(0, at) + add + css.slice(at + cut), text),
    ),
  );
  fc.assert(property, RUNS);
});

test("any value of a known variable gives a theme or a refusal", () => {
  const name = fc.constantFrom("primary", "background", "radius", "font-sans", "a", "spacing");
  const value = fc.array(fc.constantFrom(...TEXTS), { minLength: 1, maxLength: 2 });
  const property = fc.property(name, value, (variable, parts) =>
    expectThemeOrRefusal(`:root{--primary:red;--${variable}:${parts.join(" ")}}`),
  );
  fc.assert(property, RUNS);
});
