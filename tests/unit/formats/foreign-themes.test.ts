import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { importTheme } from "@/lib/theme/formats";
import { resolveTheme } from "@/lib/theme/resolve";
import { type AppError, isAppError } from "@/lib/validation/errors";
import { imported } from "./theme";

const BRAND = "#c2410c";
const IN_DARK = "#fdba74";
const OTHER = "#1d4ed8";

const fixture = (name: string) =>
  readFileSync(join(import.meta.dirname, "../../fixtures/themes", name), "utf8");
const token = ($value: unknown) => ({ $value });
const colorsOf = (file: string | object) => resolveTheme(imported(file).document).colors;

/** Variables for these steps, from pale to deep, with the brand colour at `main`. */
function scale(name: string, steps: number[], main: number) {
  const shade = (index: number) => `hsl(18 80% ${95 - (index * 85) / steps.length}%)`;
  const lines = steps.map((step, at) => `--${name}-${step}: ${step === main ? BRAND : shade(at)};`);
  return `:root { ${lines.join(" ")} }`;
}

function refusal(file: string | object): AppError {
  try {
    imported(file);
  } catch (error) {
    if (isAppError(error)) return error;
  }
  throw new Error("It was not refused.");
}

test.each([
  ["import-unpublishable.css", { light: { primary: "#1f4fa3" } }],
  ["prefixed-variables.css", { light: { primary: "#0f766e", secondary: "#b45309" } }],
  ["named-theme-selector.css", { light: { primary: "#3d6b1f" }, dark: { primary: "#a3d977" } }],
  ["daisyui-plugin-block.css", { light: { primary: "#b3421a", background: "#fffaf5" } }],
  [
    "daisyui-roles-ignored.css",
    { light: { primary: "#8a3b12", background: "#f6ead3", text: "#33230f" } },
  ],
  ["nested-brand-token.json", { light: { primary: "#c2410c" } }],
  ["other-scale-steps.json", { light: { primary: "#157a46" } }],
  ["material-json.json", { light: { primary: "#2f6b4f" }, dark: { primary: "#97d5b2" } }],
  ["plain-json-values.json", { light: { primary: "#1d5c8f" } }],
  ["scss-variables.scss", { light: { primary: "#286e5a" } }],
  ["registry-files-only.json", { light: { primary: "#35507a" } }],
  [
    "dark-root-as-light.css",
    { light: { primary: "#5ab0ff" }, dark: { primary: "#5ab0ff", background: "#0b0d12" } },
  ],
  ["dark-only-seed.css", { light: { primary: "#1e5f96" }, dark: { primary: "#aad2ff" } }],
  ["font-not-loaded.css", { light: { primary: "#22577a" } }],
  ["css-value-forms.css", { light: { primary: "#0065b4", background: "#ffffff" } }],
])("%s", (name, colors) => {
  expect(colorsOf(fixture(name))).toMatchObject(colors);
});

describe("the brand colour", () => {
  const tens = [10, 20, 30, 40, 50, 60, 70, 80, 90, 100];
  const hundreds = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900];

  test.each([
    `:root { --bs-blue: ${OTHER}; --bs-primary: ${BRAND}; --bs-primary-text-emphasis: #200 }`,
    `:root { --ion-color-primary-rgb: 194, 65, 12; --ion-color-primary-shade: ${OTHER} }`,
    `:root { --text-primary: #111; --bg-primary: #fff; --accent: ${BRAND} }`,
    `:root { --bg-primary: #0f172a; --accent-primary: ${BRAND}; --accent-secondary: ${OTHER} }`,
    `:root { --bg-accent: #fff7ed; --bg-accent-strong: ${BRAND} }`,
    `:root { --main-color: ${BRAND}; --main-bg-color: ${OTHER} }`,
    `:root { --cor-primaria: ${BRAND} }`,
    `:root { --brand-orange: ${BRAND}; --brand-black: #111; --brand-orange-dark: #920 }`,
    `:root { --primary-light: #fed7aa; --primary: ${BRAND}; --primary-dark: #7c2d12 }`,
    `:root { --swiper-primary: ${OTHER}; --primary-500: ${BRAND}; --gray: #888 }`,
    `:root { --button-primary-bg: ${BRAND}; --button-primary-text: #fff }`,
    `:root { --primary: ${BRAND} } .theme-ocean { --primary: ${OTHER} }`,
    `:root { --sidebar-primary: ${OTHER}; --chart-1: ${OTHER}; --brand: ${BRAND} }`,
    `@theme { --color-rust: ${BRAND}; --color-primary: var(--color-rust) }`,
    `@plugin "daisyui/theme" { name: a; --color-primary: ${OTHER} }
     @plugin "daisyui/theme" { name: b; default: true; --color-primary: ${BRAND} }`,
    `<style>:where(html) { --brand: ${BRAND} }</style>`,
    `:root { --brand-1: ${BRAND}; --brand-2: ${OTHER} }`,
    scale("primary", hundreds, 500),
    scale("brand", tens, 60),
    scale("md-ref-palette-primary", tens.toReversed(), 40),
    scale("accent", [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12], 9),
    scale("primary-color", [0, 1, 2, 3, 4, 5, 6, 7, 8, 9], 6),
    `${scale("brand", hundreds, 600)} :root { --bg-brand-solid: var(--brand-600) }`,
    scale("primary", hundreds, 700).replace("700", "700-main"),
  ])("in CSS: %s", (css) => {
    expect(imported(css).document.seeds?.primary).toBe(BRAND);
  });

  test.each([
    `// Colours\n$rust: ${BRAND}; // ours\n$primary: $rust !default;`,
    `$primary: ${BRAND};\n$primary: ${OTHER} !default;`,
    `$rust: ${BRAND}\n$primary: $rust\nbody\n  color: $primary`,
    `$theme-colors: map-merge(("primary": ${BRAND}, "info": ${OTHER}), $theme-colors);`,
    `$inks: (rust: (deep: ${BRAND}));\n$brand-color: map.get($inks, "rust", deep);`,
    `$rust: (500: ${OTHER}, 700: ${BRAND});\n$app-primary: mat.define-palette($rust, 700);`,
    `@use "library" with (\n  $primary: ${BRAND},\n  $link: ${OTHER}\n);`,
    `$rust: ${BRAND};\n:root { --#{$prefix}primary: #{$rust}; }`,
    `@rust: ${BRAND};\n@brand-primary: @rust;`,
  ])("in Sass and Less: %s", (source) => {
    expect(imported(source)).toMatchObject({
      format: "scss",
      document: { seeds: { primary: BRAND } },
    });
  });

  const rgb = { r: 0.7608, g: 0.2549, b: 0.0471, a: 1 };
  test.each([
    { brand: { name: "Kiln", primary: BRAND }, typography: { scale: 1.2 } },
    { theme: { primaryColor: BRAND, primaryTextColor: "#111" } },
    {
      colors: [
        { name: "Primary", hex: BRAND },
        { name: "Secondary", hex: OTHER },
      ],
    },
    [{ name: "color/primary", value: BRAND }],
    { settings: { color: { palette: [{ slug: "primary", name: "Rust", color: BRAND }] } } },
    { base: { rust: { value: BRAND } }, color: { brand: { value: "{base.rust.value}" } } },
    { core: { rust: { value: BRAND } }, semantic: { action: { primary: { value: "$rust" } } } },
    { "Primitives/Mode 1": { Brand: { 500: token(BRAND), 100: token("#fed") } }, $themes: [] },
    {
      content: { primary: token("#111") },
      background: { primary: token("#fff"), brand: token(BRAND) },
    },
    { color: { primary: { type: "color", value: `${BRAND}ff` } } },
    {
      collections: [
        { name: "Inks", modes: [{ name: "Value", variables: [{ name: "rust/500", value: rgb }] }] },
        {
          name: "Roles",
          modes: [
            {
              name: "Light",
              variables: [
                { name: "primary", type: "color", value: { collection: "Inks", name: "rust/500" } },
              ],
            },
          ],
        },
      ],
    },
  ])("in JSON: %j", (file) => {
    expect(imported(file).document.seeds?.primary).toBe(BRAND);
  });

  test.each([
    `module.exports = { theme: { extend: { colors: { primary: { DEFAULT: '${BRAND}', dark: '#920' } } } } }`,
    `const rust: string = "${BRAND}";\nexport default createTheme({ palette: { primary: { main: rust } } });`,
    `export const theme = { colors: { brand: ["#fff7ed", "#ffedd5", "#fed7aa", "#fdba74", "#fb923c", "#f97316", "${BRAND}", "#9a3412"] } };`,
  ])("in a script: %s", (source) => {
    expect(imported(source)).toMatchObject({
      format: "script",
      document: { seeds: { primary: BRAND } },
    });
  });

  test.each([
    ["darken(#428bca, 6.5%)", "#337ab7"],
    ["color.adjust(#428bca, $lightness: -6.5%)", "#337ab7"],
    ["mix(#f00, #00f, 25%)", "#4000bf"],
    ["shade-color(#0d6efd, 20%)", "#0a58ca"],
    ["color-mix(in srgb, red 25%, blue)", "#4000bf"],
    ["hsl(0, 100%, calc(60% - 10%))", "#ff0000"],
    ["var(--missing, rgb(0 0 255))", "#0000ff"],
    ["var(--color-blue-600)", "#155dfc"],
  ])("computed as %s", (value, hex) => {
    expect(imported(`$primary: ${value};`).document.seeds?.primary).toBe(hex);
  });
});

describe("modes", () => {
  const light = `--primary: ${BRAND}; --background: #fff`;
  const dark = `--primary: ${IN_DARK}; --background: #111`;
  const figma = {
    meta: {
      variableCollections: {
        c: {
          modes: [
            { modeId: "1:1", name: "Dark" },
            { modeId: "1:2", name: "Light" },
          ],
        },
      },
      variables: {
        a: {
          id: "a",
          name: "rust/700",
          valuesByMode: { "2:0": { r: 194 / 255, g: 65 / 255, b: 12 / 255 } },
        },
        b: {
          id: "b",
          name: "color/primary",
          valuesByMode: {
            "1:1": { r: 253, g: 186, b: 116 },
            "1:2": { type: "VARIABLE_ALIAS", id: "a" },
          },
        },
      },
    },
  };

  test.each([
    `:root { ${dark} } .light { ${light} }`,
    `.theme-midnight { ${dark} } .theme-paper { ${light} }`,
    `:root { ${light} } [data-theme="midnight"] { ${dark} }`,
    `:root { ${light} } .ui-mode-light { ${light} } .ui-mode-dark { ${dark} }`,
    `:root { ${light} } @media screen and (prefers-color-scheme: dark) { :root { ${dark} } }`,
    `@mixin dark-theme { ${dark} } @mixin light-theme { ${light} }`,
    `:root { --primary: light-dark(${BRAND}, ${IN_DARK}) }`,
    `:root { --ink: ${BRAND}; --primary: var(--ink) } .dark { --ink: ${IN_DARK} }`,
    `:root { --md-source: ${OTHER}; --md-sys-color-primary-dark: ${IN_DARK}; --md-sys-color-primary-light: ${BRAND} }`,
    `.dark { ${dark} } .light-high-contrast { --primary: #300 } .light { ${light} }`,
    {
      schemes: {
        dark: { primary: IN_DARK },
        "light-high-contrast": { primary: "#300" },
        light: { primary: BRAND },
      },
      coreColors: { primary: OTHER },
    },
    {
      "theme/dark": { rust: token(IN_DARK), primary: token("{rust}") },
      "theme/light": { rust: token(BRAND), primary: token("{rust}") },
    },
    { primary: { type: "color", value: { dark: IN_DARK, light: BRAND } } },
    { primary: { $value: BRAND, $extensions: { mode: { dark: IN_DARK } } } },
    { colors: { primary: { default: BRAND, _dark: IN_DARK } } },
    figma,
  ])("are told apart in %j", (file) => {
    expect(colorsOf(file)).toMatchObject({ light: { primary: BRAND }, dark: { primary: IN_DARK } });
  });

  test.each([
    `:root { ${dark} }`,
    `:root, [data-bs-theme=light] { --bs-primary: ${IN_DARK}; --bs-body-bg: #111 }`,
    `:root { color-scheme: dark; --primary: ${IN_DARK}; --card: #111 }`,
    `:root { --primary: ${IN_DARK}; --text-color: #eee }`,
    `[data-theme=dark] { ${dark} }`,
    `$primary: ${IN_DARK}; $body-bg: #111;`,
    { palette: { mode: "dark", primary: { main: IN_DARK }, surface: "#111" } },
    { primary: token(IN_DARK), card: token("#111"), $extensions: { "com.figma.modeName": "Dark" } },
  ])("a dark theme stays dark, and is the default: %j", (file) => {
    const { document } = imported(file);
    expect(document).toMatchObject({ seeds: { primary: IN_DARK }, mode: { default: "dark" } });
    expect(document.overrides?.light).toBeUndefined();
    expect(document.overrides?.dark).toBeDefined();
  });
});

describe("other roles", () => {
  test("Bootstrap's", () => {
    const { document } = imported(`$primary: ${BRAND}; $body-bg: #fffaf0; $body-color: #222;
      $border-radius: .25rem; $font-family-sans-serif: "Inter var", sans-serif; $headings-font-family: inherit;`);
    expect(document.overrides?.light).toEqual({ background: "#fffaf0", text: "#222222" });
    expect(document.shape?.radius?.md).toBe(4);
    expect(document.typography).toEqual({ body: "Inter" });
  });

  test("daisyUI 4's", () => {
    const css =
      "[data-theme=kiln] { --p: 62.8% 0.2577 29.23; --b1: 100% 0 0; --bc: 0% 0 0; --rounded-btn: 0 }";
    expect(colorsOf(css).light).toMatchObject({
      primary: "#ff0000",
      background: "#ffffff",
      text: "#000000",
    });
    expect(imported(css).document.shape?.radius?.md).toBe(0);
  });

  test("a name that means something else here is left unused", () => {
    const css = `:root { --primary: ${BRAND}; --muted: #6b7280; --primary-light: #ea580c; --text-primary: ${BRAND}; --link: 600 }`;
    expect(imported(css).unused).toEqual([
      "--muted",
      "--primary-light",
      "--text-primary",
      "--link",
    ]);
  });
});

describe("a doubt", () => {
  const themes = `.theme-rust { --primary: ${BRAND}; --background: #fff7ed }
    .theme-ocean { --primary: ${OTHER}; --background: #eff6ff } .theme-ocean.dark { --primary: #93c5fd }`;

  test.each([
    themes,
    `:root { --rust: ${BRAND}; --ocean: ${OTHER}; --paper: #fff }`,
    `:root { --brand-orange: ${BRAND}; --brand-blue: ${OTHER} }`,
    `:root { --brand-1: ${BRAND}; --brand-2: #16a34a; --accent: ${OTHER} }`,
    `$primary: $from-elsewhere; $accent: ${BRAND}; $info: ${OTHER};`,
    {
      kiln: { primary: BRAND, text: "#111", border: "#ccc" },
      harbour: { primary: OTHER, text: "#111" },
    },
    [{ primary: BRAND }, { primary: OTHER }],
  ])("lists candidates, any of which can be chosen: %j", (file) => {
    const { code, details } = refusal(file);
    expect(code).toBe("invalid");
    const bytes = Buffer.from(typeof file === "string" ? file : JSON.stringify(file));
    for (const hex of [BRAND, OTHER]) {
      expect(details.candidates).toContainEqual({ name: expect.any(String), hex });
      expect(importTheme(bytes, hex).document.seeds?.primary).toBe(hex);
    }
  });

  test("a choice brings its whole theme", () => {
    expect(resolveTheme(importTheme(Buffer.from(themes), OTHER).document).colors).toMatchObject({
      light: { primary: OTHER, background: "#eff6ff" },
      dark: { primary: "#93c5fd" },
    });
  });

  test("a colour from outside the file drops what suited the file's own", () => {
    const css = `:root { --primary: ${BRAND}; --ring: ${BRAND}; --background: #fff7ed } .dark { --primary: ${IN_DARK} }`;
    const { seeds, overrides } = importTheme(Buffer.from(css), OTHER).document;
    expect({ seeds, overrides }).toEqual({
      seeds: { primary: OTHER },
      overrides: { light: { background: "#fff7ed" } },
    });
  });

  test("a colour with a missing channel is not read as another", () => {
    expect(refusal({ primary: token({ r: null, g: 0.25, b: 0.05 }) }).code).toBe("invalid");
  });

  test("a colour kept in another file is named", () => {
    expect(refusal({ brand: token("{palette.rust}") }).message).toMatch(
      /^The colour of brand is not in this file/,
    );
  });
});

test("a damaged file is read or refused, and never crashes the reader", () => {
  const files = [
    "named-theme-selector.css",
    "scss-variables.scss",
    "material-json.json",
    "other-scale-steps.json",
  ].map(fixture);
  files.push(
    `export default { colors: { primary: ['${BRAND}'] } }`,
    "$a: (primary: mix($b, red));",
  );
  const pieces = [
    ..."{}[]():;,$@#\"'/",
    "null",
    "var(--primary)",
    "calc(1/0)",
    "__proto__",
    "#{",
    "",
  ];
  const damage = fc.tuple(
    fc.constantFrom(...files),
    fc.nat(200),
    fc.nat(6),
    fc.constantFrom(...pieces),
  );
  fc.assert(
    fc.property(damage, ([file, at, cut, piece]) => {
      const start = at % file.length;
      try {
        return (
          imported(file.slice(0, start) + piece + file.slice(start + cut)).document
            .formatVersion === 1
        );
      } catch (error) {
        return isAppError(error);
      }
    }),
    { seed: 15, numRuns: 400 },
  );
});
