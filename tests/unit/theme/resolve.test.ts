import { oklch, wcagContrast } from "culori";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hueDistance } from "@/lib/color/oklch";
import { appearance, separation } from "@/lib/color/vision";
import { resolveTheme } from "@/lib/theme/resolve";
import { COLOR_MODES, COLOR_ROLES, SCHEMES } from "@/lib/theme/roles";
import { SCALE_STEPS, type ThemeTokens } from "@/lib/theme/tokens";
import { anyHex, GREYS } from "@/tests/unit/color/arbitraries";
import { breaches } from "./contract";

const CORNERS = ["#ff0000", "#00ff00", "#0000ff", "#ffff00", "#00ffff", "#ff00ff", "#475569"];

const from = (primary: string) => resolveTheme({ seeds: { primary } });
const lch = (hex: string) => ({ h: 0, ...oklch(hex)! });

function forSeeds(count: number, check: (tokens: ThemeTokens, seed: string) => void): void {
  const examples = [...GREYS, ...CORNERS].map((hex): [string] => [hex]);
  const property = fc.property(anyHex, (seed) => {
    check(from(seed), seed);
  });
  fc.assert(property, { seed: 1, numRuns: count + examples.length, examples });
}

describe("contrast", () => {
  test("no pair fails for 10,000 seeds, every grey and the pure hues", { timeout: 180_000 }, () => {
    forSeeds(10_000, (tokens) => expect(breaches(tokens)).toEqual([]));
  });

  test("no pair fails for three seeds at any tint", () => {
    const neutralTint = fc.constantFrom("none", "subtle", "strong");
    const seeds = fc.record({ primary: anyHex, secondary: anyHex, accent: anyHex, neutralTint });
    const property = fc.property(seeds, (seeds) => {
      expect(breaches(resolveTheme({ seeds }))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("a pale brand colour gets a readable link, an outline and a dark label", () => {
    const { light } = from("#ffe066").colors;
    expect(light.primary).toBe("#ffe066");
    expect(wcagContrast(light.link, light.background)).toBeGreaterThan(4.5);
    expect(wcagContrast(light.primaryBorder, light.background)).toBeGreaterThan(3);
    expect(lch(light.textOnPrimary).l).toBeLessThan(0.3);
    expect(lch(light.link).c).toBeGreaterThan(0.08);
  });
});

describe("the brand colour", () => {
  test("is light mode's primary unless it is near white", () => {
    forSeeds(500, ({ colors }, seed) => {
      const nearWhite = lch(seed).l > 0.95 && lch(seed).c < 0.04;
      expect(colors.light.primary === seed).toBe(!nearWhite);
    });
  });

  test("is dark mode's primary, or else the nearest lighter colour of its hue", () => {
    forSeeds(500, ({ colors: { dark } }, seed) => {
      const [before, after] = [lch(seed), lch(dark.primary)];
      if (wcagContrast(seed, dark.background) >= 3) return expect(dark.primary).toBe(seed);
      if (before.l < 0.4 && before.c < 0.04) return expect(after.l).toBeGreaterThan(0.95);
      expect(wcagContrast(dark.primary, dark.background)).toBeGreaterThanOrEqual(3);
      expect(wcagContrast(dark.primary, dark.background)).toBeLessThan(3.1);
      if (before.c >= 0.04) expect(hueDistance(before.h, after.h)).toBeLessThan(4);
    });
  });

  test("moves in high contrast only when no label can reach 7:1 on it", () => {
    expect(from("#0b3d91").colors.lightHighContrast.primary).toBe("#0b3d91");
    expect(from("#ffcc00").colors.lightHighContrast.primary).toBe("#ffcc00");
    const { primary } = from("#1a73e8").colors.lightHighContrast;
    expect(wcagContrast(primary, "#fff")).toBeCloseTo(7, 0);
  });

  test("has company: further seeds are kept too", () => {
    const seeds = { primary: "#1a73e8", secondary: "#ea4335", accent: "#fbbc04" };
    expect(resolveTheme({ seeds }).colors.light).toMatchObject(seeds);
  });

  test("is a step of its scale, which runs from light to dark", () => {
    forSeeds(300, ({ scales }, seed) => {
      expect(Object.values(scales.primary)).toContain(seed);
      for (const scale of Object.values(scales)) {
        const lightness = SCALE_STEPS.map((step) => lch(scale[step]).l);
        expect(lightness).toEqual(lightness.toSorted((a, b) => b - a));
      }
    });
  });
});

describe("derived colours", () => {
  test("are all #rrggbb, and hovers differ from their resting state", () => {
    forSeeds(300, ({ colors }) => {
      for (const scheme of SCHEMES) {
        const roles = colors[scheme];
        expect(COLOR_ROLES.filter((role) => !/^#[\da-f]{6}$/.test(roles[role]))).toEqual([]);
        for (const role of ["primary", "link", "surface", "border"] as const) {
          expect(Math.abs(lch(roles[role]).l - lch(roles[`${role}Hover`]).l)).toBeGreaterThan(0.02);
        }
      }
    });
  });

  test("keep the meaning of status", () => {
    forSeeds(100, ({ colors }) => {
      for (const { success, warning, error } of Object.values(colors)) {
        expect(hueDistance(lch(success).h, 150)).toBeLessThan(15);
        expect(hueDistance(lch(warning).h, 70)).toBeLessThan(15);
        expect(hueDistance(lch(error).h, 25)).toBeLessThan(10);
      }
    });
  });

  test("keep chart series apart under colour blindness", () => {
    forSeeds(500, ({ colors }) => {
      for (const { chart1, chart2, chart3, chart4, chart5 } of Object.values(colors)) {
        const series = [chart1, chart2, chart3, chart4, chart5].map(appearance);
        const gaps = series.flatMap((a, i) => series.slice(0, i).map((b) => separation(a, b)));
        expect(Math.min(...gaps)).toBeGreaterThan(0.06);
      }
    });
  });

  test("tint the greys with the brand hue, unless told not to", () => {
    const { textMuted } = from("#1a73e8").colors.light;
    expect(hueDistance(lch(textMuted).h, lch("#1a73e8").h)).toBeLessThan(10);
    const plain = resolveTheme({ seeds: { primary: "#1a73e8", neutralTint: "none" } });
    expect(GREYS).toContain(plain.colors.light.textMuted);
  });

  test.each(COLOR_MODES)("invent no hue for a grey brand in %s mode", (mode) => {
    const { secondary, accent, link, primaryLight, background } = from("#333333").colors[mode];
    expect(GREYS).toEqual(
      expect.arrayContaining([secondary, accent, link, primaryLight, background]),
    );
  });
});

test("tokens are plain JSON, with values that follow the document", () => {
  const tokens = resolveTheme({
    typography: { heading: "Lora", baseSize: 18 },
    shape: { radius: { md: 2 } },
  });
  expect(JSON.parse(JSON.stringify(tokens))).toEqual(tokens);
  expect(tokens.values).toMatchObject({
    fontSize: "1.125rem",
    radiusMd: "2px",
    spacing: "0.25rem",
  });
  expect(tokens.values.fontHeading).toMatch(/^"Lora", .*serif$/);
});
