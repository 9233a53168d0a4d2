import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hostedFaces } from "@/lib/server/fonts/hosted-fonts";
import { standInCss } from "@/lib/server/fonts/stand-ins";
import { describeFont } from "@/lib/server/fonts/describe-font";
import { usedFaces } from "@/lib/server/fonts/used-faces";
import { withDefaults } from "@/lib/theme/document";
import { FONTS } from "@/lib/theme/fonts";
import { resolveTheme } from "@/lib/theme/resolve";
import { isAppError } from "@/lib/validation/errors";

const lora = (style) =>
  readFileSync(`node_modules/@fontsource-variable/lora/files/lora-latin-wght-${style}.woff2`);

test("at least twelve families are hosted, each with a Latin face", () => {
  const hosted = FONTS.filter(({ family }) => hostedFaces(family).some((face) => face.isEssential));
  expect(hosted).toEqual(FONTS.filter(({ id }) => id));
  expect(hosted.length).toBeGreaterThanOrEqual(12);
});

test("a theme declares only the fonts that it uses, and preloads none for code", () => {
  const { typography } = withDefaults({
    typography: { heading: "lora", body: "System Sans", mono: "Fira Code" },
  });
  const faces = usedFaces(typography);
  expect(new Set(faces.map(({ family }) => family))).toEqual(new Set(["Lora", "Fira Code"]));
  expect(faces.filter((face) => face.isEssential).map(({ family }) => family)).toEqual(["Lora"]);
});

test("a hosted text font gets a local stand-in of its size, and a system font gets none", () => {
  for (const { family, id, category } of FONTS) {
    const document = { typography: { heading: family, body: "System Sans" } };
    const css = standInCss({ settings: withDefaults(document), tokens: resolveTheme(document) });
    if (!id || category === "mono") expect(css).toBe("");
    else
      expect(css).toMatch(
        /size-adjust:([89]|1[012])\d\.\d%.*--brand-font-heading:"(.+)", "\2 stand-in", /,
      );
  }
});

test("an uploaded font says what it is", () => {
  expect(describeFont(lora("normal"))).toEqual({
    family: "Lora",
    weight: "400 700",
    style: "normal",
  });
  expect(describeFont(lora("italic")).style).toBe("italic");
});

test("other files are refused by name", () => {
  expect(() => describeFont(Buffer.from("OTTO and so on"))).toThrow(/OpenType.*WOFF2/);
  expect(() => describeFont(Buffer.alloc(0))).toThrow("not a font");
  expect(() => describeFont(lora("normal").subarray(0, 5000))).toThrow("damaged");
});

test("a damaged header is read or refused, never worse", () => {
  const damage = fc.array(fc.tuple(fc.integer({ min: 4, max: 140 }), fc.nat(255)), {
    minLength: 1,
  });
  const check = (changes) => {
    const bytes = lora("normal");
    for (const [offset, value] of changes) bytes[offset] = value;
    try {
      return Boolean(describeFont(bytes).family);
    } catch (error) {
      return isAppError(error);
    }
  };
  fc.assert(fc.property(damage, check), { seed: 1, numRuns: 60 });
});
