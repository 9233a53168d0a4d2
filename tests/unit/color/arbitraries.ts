import fc from "fast-check";

/** Evenly spread: fast-check's usual bias would spend most runs near black and white. */
export const anyHex = fc
  .noBias(fc.integer({ min: 0, max: 0xffffff }))
  .map((value) => `#${value.toString(16).padStart(6, "0")}`);

export const GREYS = Array.from(
  { length: 256 },
  (_, level) => `#${level.toString(16).padStart(2, "0").repeat(3)}`,
);
