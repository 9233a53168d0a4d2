import { filterDeficiencyDeuter, filterDeficiencyProt, filterDeficiencyTrit } from "culori";
import { expect, test } from "vitest";
import { fromLinear, toLinear } from "@/lib/color/hex";
import {
  appearance,
  DEFICIENCIES,
  separation,
  seenWith,
  VISION_MATRICES,
} from "@/lib/color/vision";

test.each([
  ["protanopia", filterDeficiencyProt(1)],
  ["deuteranopia", filterDeficiencyDeuter(1)],
  ["tritanopia", filterDeficiencyTrit(1)],
] as const)("the matrix for %s is the one that culori has", (deficiency, filter) => {
  const { r, g, b } = filter({ mode: "rgb", r: 0.5, g: 0.3, b: 0.7 });
  VISION_MATRICES[deficiency].forEach((row, index) => {
    expect(row[0] * 0.5 + row[1] * 0.3 + row[2] * 0.7).toBeCloseTo([r, g, b][index]!, 9);
  });
});

test.each(DEFICIENCIES)("%s leaves greys alone", (deficiency) => {
  expect(fromLinear(seenWith(deficiency, toLinear("#808080")))).toBe("#808080");
});

test("red and green are close for somebody, and blue and orange for nobody", () => {
  expect(separation(appearance("#d62728"), appearance("#2ca02c"))).toBeLessThan(0.05);
  expect(separation(appearance("#1f77b4"), appearance("#ff7f0e"))).toBeGreaterThan(0.2);
});
