import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { extractPalette } from "@/lib/palette/extract";
import type { Pixels } from "@/lib/palette/pixels";
import { colorsIn, hexes, paint } from "./draw";

const RUNS = { seed: 1, numRuns: 150 };
const byte = fc.integer({ min: 0, max: 255 });
const side = fc.integer({ min: 1, max: 48 });

/** Patchworks, from single-pixel noise to a few broad fills. */
function images(alpha: fc.Arbitrary<number>): fc.Arbitrary<Pixels> {
  const colors = fc.array(fc.tuple(byte, byte, byte, alpha), {
    minLength: 1,
    maxLength: 40,
    size: "max",
  });
  return fc
    .tuple(side, side, fc.integer({ min: 1, max: 12 }), colors)
    .map(([width, height, patch, fills]) =>
      paint(
        width,
        height,
        (x, y) => fills[(Math.floor(x / patch) + 7 * Math.floor(y / patch)) % fills.length]!,
      ),
    );
}

function throughCanvas({ data, width, height }: Pixels): Pixels {
  const rounded = data.map((value, index) => {
    const alpha = data[index | 3]!;
    if (index % 4 === 3) return alpha;
    return alpha && Math.round((Math.round((value * alpha) / 255) * 255) / alpha);
  });
  return { data: rounded, width, height };
}

describe("any image", () => {
  it("gives one to eight different colours of its own, whose shares add up", () => {
    const property = fc.property(images(fc.constant(255)), (image) => {
      const palette = extractPalette(image);
      const found = palette.map(({ hex }) => hex);
      expect(found.length).toBeGreaterThan(0);
      expect(found.length).toBeLessThanOrEqual(8);
      expect(new Set(found).size).toBe(found.length);
      expect([...colorsIn(image)]).toEqual(expect.arrayContaining(found));
      expect(palette.reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(1);
    });
    fc.assert(property, RUNS);
  });

  it("gives the same palette after a trip through a canvas", () => {
    const property = fc.property(images(byte), (image) => {
      expect(extractPalette(throughCanvas(image))).toEqual(extractPalette(image));
    });
    fc.assert(property, RUNS);
  });

  it("gives the same palette from a view into a larger buffer, and is left unchanged", () => {
    const property = fc.property(images(byte), (image) => {
      const view = Uint8Array.of(9, ...image.data).subarray(1);
      expect(extractPalette({ ...image, data: view })).toEqual(extractPalette(image));
      expect(Buffer.from(view).equals(Buffer.from(image.data))).toBe(true);
    });
    fc.assert(property, RUNS);
  });
});

it("gives any flat colour on transparency back exactly", () => {
  const property = fc.property(fc.tuple(byte, byte, byte), side, (color, radius) => {
    const logo = paint(100, 100, (x, y) => [
      ...color,
      255 * (radius + 1 - Math.hypot(x - 50, y - 50)),
    ]);
    expect(hexes(logo)).toEqual([`#${Buffer.from(color).toString("hex")}`]);
  });
  fc.assert(property, RUNS);
});
