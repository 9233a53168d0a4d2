import { crc32 } from "node:zlib";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { toSharp } from "@/lib/server/images/bitmap";
import { packIco } from "@/lib/server/images/draw/ico";
import { IMAGE_LIMITS } from "@/lib/server/images/limits";
import { readLogoPixels } from "@/lib/server/images/read-logo";
import { colorAt, countColors, difference, fixture, RED, shareOf, solid, svg } from "./support";

const CASES: { file: string; expect: string }[] = JSON.parse(String(fixture("expected.json")));

describe("files as partners have them", () => {
  it.each(CASES.filter((row) => row.expect !== "error"))("$file holds $expect", async (row) => {
    const pixels = await readLogoPixels(fixture(row.file));
    expect(Math.max(pixels.width, pixels.height)).toBeLessThanOrEqual(512);
    const tolerance = /\.(jpg|webp|avif)$/.test(row.file) ? 3 : 2;
    expect(shareOf(pixels, row.expect, tolerance)).toBeGreaterThan(0.05);
  });

  it("turns a photo upright", async () => {
    expect(await readLogoPixels(fixture("exif-rotated.jpg"))).toMatchObject({ width: 300 });
  });

  it("crops the margins of a rotated photo where they are once it is upright", async () => {
    const stored = solid(40, 80).extend({
      left: 20,
      right: 540,
      top: 20,
      bottom: 900,
      background: "#fff",
    });
    const file = await stored.withMetadata({ orientation: 6 }).jpeg().toBuffer();
    const pixels = await readLogoPixels(file);
    expect(pixels.width).toBeGreaterThan(pixels.height);
    expect(shareOf(pixels, RED, 3)).toBeGreaterThan(0.3);
  });

  it.each([undefined, "srgb", "p3"])("reads 16 bits a channel with the profile %s", async (icc) => {
    const eight = await (icc ? solid(8, 8).withIccProfile(icc) : solid(8, 8)).png().toBuffer();
    const file = await sharp(eight).keepIccProfile().toColourspace("rgb16").png().toBuffer();
    expect(difference(colorAt(await readLogoPixels(file), 0.5, 0.5), RED)).toBeLessThan(1);
  });

  it("reads grey with alpha", async () => {
    const file = await sharp(fixture("black-only.png")).toColourspace("b-w").png().toBuffer();
    expect(shareOf(await readLogoPixels(file), "#000000")).toBeGreaterThan(0.1);
  });

  it("takes the largest picture of an icon file", async () => {
    const pngs = [16, 64, 32].map(async (edge) => {
      const bytes = await solid(edge, edge).png().toBuffer();
      return { bytes, width: edge, height: edge, extension: "png" as const };
    });
    expect(await readLogoPixels(packIco(await Promise.all(pngs)))).toMatchObject({ width: 64 });
  });

  it("reads a view into a larger buffer", async () => {
    const padded = new Uint8Array([1, 2, 3, ...fixture("favicon.ico")]);
    expect(await readLogoPixels(padded.subarray(3))).toMatchObject({ width: 48 });
  });
});

describe("the pixels for the palette", () => {
  it("keep transparency, rather than turning it black", async () => {
    const pixels = await readLogoPixels(fixture("white-on-transparent.png"));
    expect(colorAt(pixels, 0, 0)).toBe("clear");
    expect([...countColors(pixels).keys()]).toEqual(["#ffffff"]);
  });

  it("lose wide margins and keep a rim", async () => {
    const pixels = await readLogoPixels(fixture("huge-margins.png"));
    expect(shareOf(pixels, RED)).toBeGreaterThan(0.1);
    expect(colorAt(pixels, 0, 0.5)).toBe("#ffffff");
  });

  it("keep flat colours exact when shrunk, without ringing", async () => {
    const halves = solid(1001, 999, "#313788").extend({ right: 1002, background: "#808080" });
    const pixels = await readLogoPixels(await halves.png().toBuffer());
    expect(shareOf(pixels, "#313788")).toBeGreaterThan(0.49);
    const [red] = (await toSharp(pixels).stats()).channels;
    expect(red).toMatchObject({ min: 0x31, max: 0x80 });
  });

  it("are never more than a raster has", async () => {
    const pixels = await readLogoPixels(await solid(1, 1).png().toBuffer());
    expect(pixels).toMatchObject({ width: 1, height: 1 });
  });
});

describe("refusals", () => {
  const text = (content: string): Buffer => Buffer.from(content, "latin1");

  it.each([
    ["nothing", fixture("empty.png"), "unreadable_image", /empty/],
    ["half a PNG", fixture("truncated.png"), "unreadable_image", /PNG file is damaged/],
    ["half a BMP", fixture("logo.bmp").subarray(0, 9000), "unreadable_image", /BMP file/],
    ["a blank drawing", svg(""), "unreadable_image", /Nothing is visible/],
    ["EPS", text("%!PS-Adobe-3.0 EPSF-3.0"), "unsupported_format", /EPS.*SVG or PNG/],
    ["HEIC", text("\0\0\0\x18ftypheic\0\0\0\0mif1heic"), "unsupported_format", /HEIC.*JPEG/],
    ["a web page", text("<!doctype html><html><svg/></html>"), "unsupported_format", /PNG, JPEG/],
    ["too many bytes", Buffer.alloc(IMAGE_LIMITS.bytes + 1), "too_large", /20 MB/],
  ])("of %s say why", async (_, file, code, message) => {
    await expect(readLogoPixels(file)).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  it("of too many pixels go by the header alone", async () => {
    const png = await solid(8, 8).png().toBuffer();
    png.writeUInt32BE(9000, 16);
    png.writeUInt32BE(9000, 20);
    png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
    const bmp = fixture("logo.bmp");
    bmp.writeInt32LE(9000, 18);
    bmp.writeInt32LE(-9000, 22);
    const embedded = svg(`<image href="data:image/png;base64,${png.toString("base64")}"/>`);
    const icon = packIco([{ bytes: png, width: 16, height: 16, extension: "png" }]);
    for (const file of [png, bmp, embedded, icon]) {
      await expect(readLogoPixels(file)).rejects.toMatchObject({
        code: "too_large",
        message: expect.stringContaining("9000 × 9000"),
      });
    }
  });
});
