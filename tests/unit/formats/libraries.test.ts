import { wcagContrast } from "culori";
import fc from "fast-check";
import { transform } from "lightningcss";
import { expect, test } from "vitest";
import { tonesOf } from "@/lib/theme/formats/export/tones";
import { resolveTheme } from "@/lib/theme/resolve";
import { requiredRatio, SCHEMES } from "@/lib/theme/roles";
import { anyHex } from "@/tests/unit/color/arbitraries";
import { exported, tokens } from "./theme";

test("every tone's label and text read where libraries put them, for any brand", () => {
  const seeds = fc.record({ primary: anyHex, secondary: fc.option(anyHex, { nil: undefined }) });
  const property = fc.property(seeds, (seeds) => {
    const tokens = resolveTheme({ seeds });
    const faults = SCHEMES.flatMap((scheme) => {
      const { background, backgroundAlt, surface, surfaceHover } = tokens.colors[scheme];
      const page = [background, backgroundAlt, surface, surfaceHover];
      return Object.values(tonesOf(tokens, scheme))
        .flatMap(({ fill, hover, label, text, wash, washHover }) => [
          ...[fill, hover].map((ground) => [label, ground] as const),
          ...[...page, wash, washHover].map((ground) => [text, ground] as const),
        ])
        .filter(([ink, ground]) => wcagContrast(ink, ground) < requiredRatio("text", scheme));
    });
    expect(faults).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  ["bootstrap", "tone"],
  ["daisyui", "color"],
] as const)("%s is valid CSS, and sets every --%s variable that it reads", (format, prefix) => {
  const css = exported(format);
  expect(transform({ filename: "theme.css", code: Buffer.from(css) }).warnings).toEqual([]);
  const read = css.match(new RegExp(`(?<=var\\()--${prefix}-[\\w-]+`, "g"))!;
  expect(read.filter((name) => !css.includes(`${name}:`))).toEqual([]);
  expect(css).toContain(tokens.colors.darkHighContrast.text);
});

test("the Material UI and Ant Design themes carry the button colours, fonts and corners", () => {
  const { light, dark } = tokens.colors;
  expect(JSON.parse(exported("mui"))).toMatchObject({
    colorSchemes: {
      light: { palette: { primary: { main: light.action, contrastText: "#ffffff" } } },
      dark: { palette: { background: { default: "#101820" } } },
    },
    typography: { h1: { fontFamily: tokens.values.fontHeading } },
    shape: { borderRadius: 6 },
  });
  expect(JSON.parse(exported("antd"))).toMatchObject({
    token: { colorPrimary: light.action, fontFamily: tokens.values.fontBody, borderRadius: 6 },
    dark: { token: { colorBgBase: dark.surface, colorText: dark.text } },
  });
});
