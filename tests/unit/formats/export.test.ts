import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import tailwind4 from "@tailwindcss/postcss";
import { build, defineConfig, parse } from "@terrazzo/parser";
import terrazzoCss from "@terrazzo/plugin-css";
import { formatHex } from "culori";
import postcss from "postcss";
import { compileString } from "sass";
import tailwind3 from "tailwindcss3";
import { describe, expect, test } from "vitest";
import { schemeVariables } from "@/lib/theme/css";
import { exportTheme } from "@/lib/theme/formats";
import { document, exported, tokens } from "./theme";

const { light, dark } = tokens.colors;

/** What the rules with this selector declare, outside media queries. */
function declared(css: string, selector: string): Record<string, string> {
  const found: Record<string, string> = {};
  postcss.parse(css).walkRules((rule) => {
    if (rule.selector !== selector || (rule.parent as postcss.AtRule).name === "media") return;
    rule.walkDecls(({ prop, value }) => void (found[prop] = value));
  });
  return found;
}

async function compileTailwind4(css: string, classes: string): Promise<string> {
  const source = `${css.replace('"tailwindcss"', '"tailwindcss" source(none)')}\n@source inline("${classes}");`;
  const from = join(import.meta.dirname, "app.css");
  return (await postcss(tailwind4({ optimize: false })).process(source, { from })).css;
}

test("CSS variables go under the chosen prefix and selector", () => {
  const css = exported("css", { prefix: "acme", selector: ".portal" });
  expect(declared(css, ".portal")).toMatchObject(schemeVariables(tokens, "light", "acme"));
});

test("Tailwind 4 makes utilities of the export", async () => {
  const css = await compileTailwind4(
    `@import "tailwindcss";\n${exported("tailwind")}`,
    "bg-primary text-text-on-primary bg-accent-200 rounded-md font-heading p-4 max-w-content",
  );
  expect(declared(css, ".bg-primary")).toEqual({ "background-color": "var(--brand-primary)" });
  expect(declared(css, ".text-text-on-primary").color).toBe("var(--brand-text-on-primary)");
  expect(declared(css, ".bg-accent-200")["background-color"]).toBe("var(--brand-accent-200)");
  expect(declared(css, ".rounded-md")["border-radius"]).toBe("var(--brand-radius-md)");
  expect(declared(css, ".font-heading")["font-family"]).toBe("var(--brand-font-heading)");
  expect(declared(css, ".max-w-content")["max-width"]).toBe("var(--brand-content-width)");
  expect(declared(css, ".p-4").padding).toContain("--brand-spacing");
  expect(declared(css, ':root[data-theme="dark"]')["--brand-background"]).toBe("#101820");
});

test("Tailwind 3 takes the export as a preset, with opacity modifiers", async () => {
  const module = { exports: {} };
  runInNewContext(exported("tailwind3"), { module });
  const config = { presets: [module.exports], content: [{ raw: "bg-primary/50 rounded-md p-4" }] };
  const input = "@tailwind base; @tailwind utilities;";
  const { css } = await postcss(tailwind3(config)).process(input, { from: undefined });
  expect(declared(css, ".bg-primary\\/50")["background-color"]).toMatch(
    /--brand-primary\) calc\(0\.5/,
  );
  expect(declared(css, ".rounded-md")["border-radius"]).toBe("var(--brand-radius-md)");
  expect(declared(css, ".p-4").padding).toBe("1rem");
  expect(declared(css, ":root")).toMatchObject(schemeVariables(tokens, "light"));
  expect(css).toContain("@media (prefers-contrast: more)");
});

test("sass compiles the variables, the map and the mixin", () => {
  const { css } = compileString(`@use "sass:map";\n${exported("scss")}
    @include brand-variables;
    a { color: $brand-primary; font-family: $brand-font-heading; box-shadow: $brand-shadow-md;
        background: map.get($brand-schemes, "dark", "background"); }`);
  expect(declared(css, "a")).toMatchObject({
    color: "#e8590c",
    background: "#101820",
    "font-family": tokens.values.fontHeading,
  });
  expect(declared(css, ":root")).toMatchObject(schemeVariables(tokens, "light"));
});

describe("shadcn/ui", () => {
  const pairs =
    "card popover primary secondary muted accent sidebar sidebar-primary sidebar-accent";
  const singles = "background foreground destructive border input ring sidebar-border sidebar-ring";
  const names = [
    ...pairs.split(" ").flatMap((name) => [name, `${name}-foreground`]),
    ...singles.split(" "),
    ...[1, 2, 3, 4, 5].map((series) => `chart-${series}`),
  ];

  test.each([":root", ".dark"])("the CSS sets every variable under %s", (selector) => {
    expect(Object.keys(declared(exported("shadcn"), selector))).toEqual(
      expect.arrayContaining(names.map((name) => `--${name}`)),
    );
  });

  test("the CSS brands an app when it follows the app's own", async () => {
    const app = await readFile(join(import.meta.dirname, "samples", "globals.css"), "utf8");
    const css = await compileTailwind4(app + exported("shadcn"), "bg-primary");
    expect(declared(css, ".bg-primary")["background-color"]).toBe("var(--primary)");
    expect(declared(css, ":root")["--primary"]).toBe(light.action);
    expect(declared(css, ".dark")["--background"]).toBe(dark.background);
  });

  test("the Tailwind 3 form gives channels for hsl()", () => {
    expect(formatHex(`hsl(${declared(exported("shadcn-hsl"), ":root")["--primary"]})`)).toBe(
      light.action,
    );
  });

  test("the registry item is a named theme whose keys have no dashes in front", () => {
    const item = JSON.parse(exported("shadcn-registry"));
    expect(item).toMatchObject({ name: "cafe-senor-theme", type: "registry:theme" });
    expect(Object.keys(item.cssVars.dark)).toEqual(expect.arrayContaining(names));
  });
});

describe("Terrazzo", () => {
  const cwd = new URL("./", import.meta.url);
  const config = defineConfig({ plugins: [terrazzoCss()] }, { cwd });
  const read = (name: string, src: string) =>
    parse([{ filename: new URL(name, cwd), src }], { config });

  test("builds CSS from the token file", async () => {
    const parsed = await read("theme.tokens.json", exported("dtcg"));
    const { outputFiles } = await build(parsed.tokens, { ...parsed, config });
    const variables = declared(String(outputFiles[0]!.contents), ":root");
    expect(formatHex(variables["--color-light-primary"])).toBe(light.primary);
    expect(formatHex(variables["--color-dark-text-muted"])).toBe(dark.textMuted);
    expect(variables["--radius-md"]).toBe("6px");
    expect(variables["--font-heading"]).toMatch(/^"Source Serif 4", /);
    expect(variables["--shadow-md"]).toContain("4px 12px");
  });

  test("switches modes with the resolver", async () => {
    const { resolver } = await read("theme.resolver.json", exported("dtcg-resolver"));
    expect(resolver.apply({ theme: "dark" })["color.background"]!.$value).toMatchObject({
      hex: "#101820",
    });
  });
});

test("an ASE reader finds the swatches", () => {
  type Swatch = { name: string; model: string; color: [number, number, number] };
  const ase = createRequire(import.meta.url)("adobe-swatch-exchange");
  const swatches: Swatch[] = ase.decode(
    Buffer.from(exportTheme("ase", { document, tokens })),
  ).colors;
  const hexes = Object.fromEntries(
    swatches.map(({ name, color: [r, g, b] }) => [name, formatHex({ mode: "rgb", r, g, b })]),
  );
  expect(hexes).toMatchObject({
    "light-primary": light.primary,
    "dark-background": dark.background,
    "neutral-950": tokens.scales.neutral[950],
  });
});
