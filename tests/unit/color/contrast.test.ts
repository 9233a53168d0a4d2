import { oklch, wcagContrast } from "culori";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { contrastRatio, formatRatio } from "@/lib/color/contrast";
import { nearestPassing } from "@/lib/color/nearest-passing";
import { hueDistance, toHex, toOklch } from "@/lib/color/oklch";
import { anyHex } from "./arbitraries";

test("contrastRatio agrees with culori", () => {
  const property = fc.property(anyHex, anyHex, (a, b) => {
    expect(contrastRatio(a, b)).toBeCloseTo(wcagContrast(a, b), 12);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  [4.496, "4.49:1"],
  [4.499999999, "4.49:1"],
  [4.5, "4.50:1"],
  [1.15, "1.15:1"],
  [21, "21.00:1"],
])("formatRatio shows %d as %s", (ratio, shown) => {
  expect(formatRatio(ratio)).toBe(shown);
});

test("a colour survives the trip through OKLCH", () => {
  fc.assert(
    fc.property(anyHex, (hex) => toHex(toOklch(hex)) === hex),
    { seed: 1, numRuns: 2000 },
  );
});

describe("nearestPassing", () => {
  const onWhite = { against: "#ffffff", ratio: 4.5 };
  const onBlack = { against: "#000000", ratio: 4.5 };

  test("leaves a passing colour alone", () => {
    expect(nearestPassing("#123456", [onWhite])).toBe("#123456");
  });

  test("finds the lightest grey that passes on white", () => {
    expect(nearestPassing("#cccccc", [onWhite])).toBe("#767676");
  });

  test("keeps the hue and goes no further than it must", () => {
    const tooPale = anyHex.filter((hex) => wcagContrast(hex, "#fff") < 4.5);
    const property = fc.property(tooPale, (hex) => {
      const found = nearestPassing(hex, [onWhite])!;
      expect(wcagContrast(found, "#fff")).toBeGreaterThanOrEqual(4.5);
      expect(wcagContrast(found, "#fff")).toBeLessThan(4.6);
      const [before, after] = [oklch(hex)!, oklch(found)!];
      if (before.c > 0.04) expect(hueDistance(before.h!, after.h!)).toBeLessThan(4);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("finds the narrow gap between black and white", () => {
    const found = nearestPassing("#ff0000", [onWhite, onBlack])!;
    expect(Math.min(wcagContrast(found, "#fff"), wcagContrast(found, "#000"))).toBeGreaterThan(4.5);
  });

  test("gives nothing when the requirements contradict each other", () => {
    expect(nearestPassing("#ff0000", [onWhite, { ...onBlack, ratio: 7 }])).toBeUndefined();
  });
});
