import { wcagContrast } from "culori";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatRatio } from "@/lib/color/contrast";
import { auditTheme, suggestFixes } from "@/lib/theme/audit";
import type { ThemeDocument } from "@/lib/theme/document";
import { resolveTheme } from "@/lib/theme/resolve";
import { COLOR_MODES, COLOR_ROLES, type ColorMode, type ColorRole } from "@/lib/theme/roles";
import { anyHex, GREYS } from "@/tests/unit/color/arbitraries";
import { breaches, CONTRACT_PAIRS } from "./contract";

const RUNS = { seed: 1, numRuns: 600 };

const color = fc.oneof(anyHex, fc.constantFrom(...GREYS));
const handSet = fc.dictionary(fc.constantFrom(...COLOR_ROLES), color, { size: "medium" });
const anyDocument = fc.record({
  seeds: fc.record({ primary: color }),
  overrides: fc.record({ light: handSet, dark: handSet }),
});

const failing = (document: ThemeDocument) =>
  auditTheme(resolveTheme(document)).filter(({ passes }) => !passes);

function withFixes(document: ThemeDocument): ThemeDocument {
  const fixed = structuredClone(document);
  for (const { path, hex } of suggestFixes(document)) {
    const [, mode, role] = path.split(".") as [string, ColorMode, ColorRole];
    expect(fixed.overrides![mode]).toHaveProperty(role);
    fixed.overrides![mode]![role] = hex;
  }
  return fixed;
}

describe("overrides", () => {
  test("stand exactly, and never make a high-contrast scheme fail", () => {
    const property = fc.property(anyDocument, (document) => {
      const tokens = resolveTheme(document);
      expect(tokens.colors).toMatchObject(document.overrides);
      expect(breaches(tokens).filter((breach) => breach.includes("HighContrast"))).toEqual([]);
    });
    fc.assert(property, RUNS);
  });

  test.each([
    "background",
    "surface",
    "primary",
    "secondary",
    "accent",
    "codeBackground",
    "codeText",
  ])("any %s has the other roles derive around it", (role) => {
    const property = fc.property(color, color, (primary, hex) => {
      const overrides = { light: { [role]: hex }, dark: { [role]: hex } };
      expect(breaches(resolveTheme({ seeds: { primary }, overrides }))).toEqual([]);
    });
    fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 3 });
  });

  test("a white page with black cards gets the grey that reads on both", () => {
    expect(
      failing({ overrides: { light: { background: "#ffffff", surface: "#000000" } } }),
    ).toEqual([]);
  });

  test("text that just passes on the page is not failed by grounds that we chose", () => {
    expect(failing({ overrides: { light: { background: "#ffffff", text: "#767676" } } })).toEqual(
      [],
    );
  });

  test("unreadable text fails, and does not repaint the page", () => {
    const document = { overrides: { light: { text: "#eeeeee" } } };
    const { text, ...others } = resolveTheme({}).colors.light;
    expect(resolveTheme(document).colors.light).toMatchObject(others);
    expect(failing(document)[0]).toMatchObject({
      scheme: "light",
      foreground: "text",
      grade: "fail",
    });
  });
});

describe("the audit", () => {
  test.each(COLOR_MODES)("lists the contract's pairs for %s", (mode) => {
    const listed = auditTheme(resolveTheme({}))
      .filter(({ scheme }) => scheme === mode)
      .map(({ foreground, background, required }) => ({ foreground, background, ratio: required }));
    expect(new Set(listed)).toEqual(new Set(CONTRACT_PAIRS));
  });

  test("does not round 4.496:1 up to a pass", () => {
    const overrides = { light: { textOnPrimary: "#ffffff" } };
    const [result] = failing({ seeds: { primary: "#007cc3" }, overrides });
    expect(result!.ratio.toFixed(2)).toBe("4.50");
    expect(formatRatio(result!.ratio)).toBe("4.49:1");
  });
});

describe("suggested fixes", () => {
  test("leave no failing pair, and leave a passing theme alone", () => {
    const property = fc.property(anyDocument, (document) => {
      const fixed = withFixes(document);
      expect(breaches(resolveTheme(fixed))).toEqual([]);
      expect(suggestFixes(fixed)).toEqual([]);
    });
    fc.assert(property, RUNS);
  });

  test("move only the text at fault, as little as they can", () => {
    const light = { primary: "#ffcc00", textOnPrimary: "#ffffff", link: "#0000cc" };
    const [fix, ...others] = suggestFixes({ overrides: { light } });
    expect(others).toEqual([]);
    expect(fix!.path).toBe("overrides.light.textOnPrimary");
    expect(wcagContrast(fix!.hex, "#ffcc00")).toBeLessThan(5.6);
  });

  test("move a ground when no text could be read on it and on the page", () => {
    const fixes = suggestFixes({ overrides: { light: { backgroundAlt: "#444444" } } });
    expect(fixes.map(({ path }) => path)).toEqual(["overrides.light.backgroundAlt"]);
  });
});
