import { oklch, wcagContrast } from "culori";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hueDistance } from "@/lib/color/oklch";
import { resolveTheme } from "@/lib/theme/resolve";
import { COLOR_MODES, SCHEMES } from "@/lib/theme/roles";
import { anyHex } from "@/tests/unit/color/arbitraries";
import { imported } from "@/tests/unit/formats/theme";
import { breaches } from "./contract";

const RUNS = { seed: 1, numRuns: 400 };
const ORANGE = { primary: "#e8590c" };

function expectExact(colors) {
  expect(colors).toMatchObject({
    action: colors.primary,
    actionHover: colors.primaryHover,
    actionBorder: colors.primaryBorder,
    textOnAction: colors.textOnPrimary,
  });
}

test("a button deepens just enough for white where white reaches 3:1, and is otherwise primary", () => {
  const property = fc.property(anyHex, (seed) => {
    const { colors } = resolveTheme({ seeds: { primary: seed } });
    expectExact(colors.lightHighContrast);
    expectExact(colors.darkHighContrast);
    for (const mode of COLOR_MODES) {
      const { primary, action, actionHover, actionBorder, textOnAction } = colors[mode];
      const white = wcagContrast("#fff", primary);
      if (white < 3 || white >= 4.5) {
        expectExact(colors[mode]);
        continue;
      }
      expect([textOnAction, actionBorder]).toEqual(["#ffffff", action]);
      expect(wcagContrast("#fff", action)).toBeGreaterThanOrEqual(4.5);
      expect(wcagContrast("#fff", action)).toBeLessThan(4.62);
      const [before, after] = [oklch(primary)!, oklch(action)!];
      if (before.c > 0.04) expect(hueDistance(before.h!, after.h!)).toBeLessThan(3);
      expect(after.l - oklch(actionHover)!.l).toBeGreaterThan(0.02);
    }
  });
  fc.assert(property, RUNS);
});

test("the switch gives the exact colour, and changes no other role", () => {
  const property = fc.property(anyHex, (primary) => {
    const exact = resolveTheme({ seeds: { primary, exactButtons: true } }).colors;
    const usual = resolveTheme({ seeds: { primary } }).colors;
    for (const scheme of SCHEMES) {
      expectExact(exact[scheme]);
      const { action, actionHover, actionBorder, textOnAction, ...others } = usual[scheme];
      expect(exact[scheme]).toMatchObject(others);
    }
  });
  fc.assert(property, { ...RUNS, numRuns: 100 });
});

test.each([{ textOnPrimary: "#001133" }, { primaryHover: "#ff8844" }])(
  "buttons keep %j that was set by hand",
  (light) => expectExact(resolveTheme({ seeds: ORANGE, overrides: { light } }).colors.light),
);

test("a label set by hand gets the deeper button only if it needs one", () => {
  const actionFor = (textOnAction) =>
    resolveTheme({ seeds: ORANGE, overrides: { light: { textOnAction } } }).colors.light.action;
  expect(actionFor("#000000")).toBe(ORANGE.primary);
  expect(wcagContrast(actionFor("#fff8f0"), "#fff8f0")).toBeGreaterThanOrEqual(4.5);
});

test("a button does not deepen into a dark page that was set by hand", () => {
  const overrides = { dark: { background: "#3c3c3c" } };
  expectExact(resolveTheme({ seeds: ORANGE, overrides }).colors.dark);
});

test("an imported white label that falls just short stays white, and can be published", () => {
  const { document } = imported(":root { --primary: #e8590c; --primary-foreground: #fafafa }");
  const tokens = resolveTheme(document);
  expect(tokens.colors.light).toMatchObject({ ...ORANGE, textOnAction: "#fafafa" });
  expect(breaches(tokens)).toEqual([]);
});
