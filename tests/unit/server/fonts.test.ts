import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { create } from "fontkit";
import { expect, test } from "vitest";
import { decompress } from "wawoff2";
import { hostedFaces } from "@/lib/server/fonts/hosted-fonts";
import { standInCss } from "@/lib/server/fonts/stand-ins";
import { prepareFont } from "@/lib/server/fonts/prepare-font";
import { usedFaces } from "@/lib/server/fonts/used-faces";
import { withDefaults } from "@/lib/theme/document";
import { FONTS } from "@/lib/theme/fonts";
import { resolveTheme } from "@/lib/theme/resolve";
import { isAppError } from "@/lib/validation/errors";
import { largeFont } from "../../support/heavy-inputs";

const lora = (style) =>
  readFileSync(`node_modules/@fontsource-variable/lora/files/lora-latin-wght-${style}.woff2`);

const ttf = Buffer.from(await decompress(lora("normal")));

function renamed(font: Buffer, tag: string, to: string) {
  const copy = Buffer.from(font);
  copy.write(to, font.indexOf(tag));
  return copy;
}

/** Each table of a TrueType or OpenType file, by its tag. */
function tablesOf(font: Buffer) {
  const entries = Array.from({ length: font.readUInt16BE(4) }, (_, index) => 12 + index * 16);
  return new Map(
    entries.map((at) => {
      const start = font.readUInt32BE(at + 8);
      return [
        font.toString("latin1", at, at + 4),
        font.subarray(start, start + font.readUInt32BE(at + 12)),
      ];
    }),
  );
}

function toWoff(font: Buffer) {
  const tables = [...tablesOf(font)];
  const header = Buffer.alloc(44 + tables.length * 20);
  header.write("wOFF\0\x01");
  header.writeUInt16BE(tables.length, 12);
  let offset = header.length;
  const bodies = tables.map(([tag, data], index) => {
    const body = [data, deflateSync(data)].sort((a, b) => a.length - b.length)[0];
    header.write(tag, 44 + index * 20);
    [offset, body.length, data.length].forEach((field, at) =>
      header.writeUInt32BE(field, 48 + index * 20 + at * 4),
    );
    offset += body.length;
    return body;
  });
  return Buffer.concat([header, ...bodies]);
}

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
  expect(prepareFont(lora("normal")).face).toEqual({
    family: "Lora",
    weight: "400 700",
    style: "normal",
  });
  expect(prepareFont(lora("italic")).face.style).toBe("italic");
});

test.each([
  ["TTF", ttf],
  ["WOFF", toWoff(ttf)],
  ["WOFF2 with a private table", largeFont(1000)],
  ["WOFF2 with a file behind it", Buffer.concat([lora("normal"), Buffer.alloc(50_000, "x")])],
])("%s becomes WOFF2 of the font alone, as the reference decoder reads it", async (_name, file) => {
  const { face, woff2 } = prepareFont(file);
  expect(face).toEqual({ family: "Lora", weight: "400 700", style: "normal" });
  expect(Buffer.from(woff2).includes("xxxxxxxx")).toBe(false);
  const [ours, original] = [tablesOf(Buffer.from(await decompress(woff2))), tablesOf(ttf)];
  expect([...ours.keys()]).toEqual([...original.keys()]);
  // The header table holds a checksum of the whole file, which depends on its layout.
  original.delete("head");
  for (const [tag, data] of original) expect(ours.get(tag)!.equals(data), tag).toBe(true);
});

test("an unknown table is dropped, and a clean WOFF2 file is kept as it is", () => {
  const { woff2 } = prepareFont(renamed(ttf, "STAT", "FFTM"));
  expect(Object.keys(create(woff2).directory.tables)).toEqual(
    [...tablesOf(ttf).keys()].filter((tag) => tag !== "STAT"),
  );
  expect(lora("normal").equals(prepareFont(lora("normal")).woff2)).toBe(true);
});

test("other files are refused by name", () => {
  expect(() => prepareFont(Buffer.from("OTTO and so on"))).toThrow("damaged");
  expect(() => prepareFont(Buffer.from("ttcf and so on"))).toThrow("a collection");
  expect(() => prepareFont(Buffer.from("PK\x03\x04"))).toThrow("ZIP");
  expect(() => prepareFont(renamed(ttf, "OS/2", "OS/9"))).toThrow("no OS/2 table");
  expect(() => prepareFont(Buffer.alloc(0))).toThrow("not a font");
  expect(() => prepareFont(lora("normal").subarray(0, 5000))).toThrow("damaged");
});

test("a damaged header is read or refused, never worse", () => {
  const damage = fc.array(fc.tuple(fc.integer({ min: 4, max: 140 }), fc.nat(255)), {
    minLength: 1,
  });
  const check = (changes) => {
    const bytes = lora("normal");
    for (const [offset, value] of changes) bytes[offset] = value;
    try {
      return Boolean(prepareFont(bytes).face.family);
    } catch (error) {
      return isAppError(error);
    }
  };
  fc.assert(fc.property(damage, check), { seed: 1, numRuns: 60 });
});
