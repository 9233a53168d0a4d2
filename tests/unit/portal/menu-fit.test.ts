import fc from "fast-check";
import { expect, test } from "vitest";
import { menuWidths, overflowCss } from "@/lib/portal/menu-fit";
import { samplePortal } from "@/lib/portal/sample";

const portal = samplePortal("Acme", {});

test("entries leave the row from its end, whatever their titles", () => {
  const title = fc.string({ unit: "binary", minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(fc.array(title, { minLength: 1, maxLength: 101 }), (titles) => {
      const widths = menuWidths(portal, titles, "More");
      expect(widths.every(Number.isInteger)).toBe(true);
      expect(widths).toEqual(widths.toSorted((a, b) => a - b));
      expect(overflowCss(widths).length).toBeLessThan(3000);
    }),
    { seed: 16, numRuns: 50 },
  );
});

test("a menu that fits whole needs no room for the button", () => {
  const [, last] = menuWidths(portal, ["Home", "Help"], "More");
  const [, followed] = menuWidths(portal, ["Home", "Help", "Delivery and returns"], "More");
  expect(followed - last).toBeGreaterThan(4);
});
