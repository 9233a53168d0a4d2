import { existsSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { readLogoPixels } from "@/lib/server/images/read-logo";
import { readText } from "@/lib/server/images/svg/read-text";
import { findFallbackFont } from "@/lib/server/images/svg/renderer";
import { disc, RED, shareOf, solid, svg } from "./support";

const PLAIN = String(svg(`<title>Café</title>${disc()}`));
const NAMESPACE = "http://www.w3.org/2000/svg";

function utf32(text: string): Buffer {
  return Buffer.from(Uint32Array.from(text, (character) => character.charCodeAt(0)).buffer);
}

async function expectRed(file: Buffer | string): Promise<void> {
  const pixels = await readLogoPixels(Buffer.from(file));
  expect(Math.max(pixels.width, pixels.height)).toBeGreaterThan(400);
  expect(shareOf(pixels, RED, 1)).toBeGreaterThan(0.15);
}

describe("an SVG is read", () => {
  it.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${PLAIN}`)],
    ["UTF-16LE without a mark", Buffer.from(PLAIN, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${PLAIN}`, "utf16le").swap16()],
    ["UTF-32", utf32(`\ufeff${PLAIN}`)],
    ["Latin-1", Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${PLAIN}`, "latin1")],
    ["an undeclared code page", Buffer.from(PLAIN, "latin1")],
    ["UTF-8 that claims UTF-16", Buffer.from(`\n<?xml version="1.0" encoding="UTF-16"?>${PLAIN}`)],
    ["gzipped UTF-16", gzipSync(Buffer.from(PLAIN, "utf16le"))],
  ])("in %s", (_, file) => expectRed(file));

  it.each([
    ["only a viewBox", 'viewBox="0,0,100,100"'],
    ["only millimetres", 'width="26.5mm" height="26.5mm"'],
    ["percentages", 'width="100%" height="100%"'],
    ["no size", ""],
    ["a vast size", 'width="900000" height="900000" viewBox="0 0 100 100"'],
    ["a size in CSS", 'viewBox="0 0 100 100" style="width:1em;height:3em"'],
    ["a page far larger than the logo", 'viewBox="-900 -900 2100 2970"'],
  ])("with %s", (_, attributes) => expectRed(svg(disc(), attributes)));

  it.each([
    [
      "no namespace",
      `<svg viewBox="0 0 99 99"><defs><g id="a">${disc()}</g></defs><use xlink:href="#a"/></svg>`,
    ],
    [
      "a prefix",
      `<s:svg xmlns:s="${NAMESPACE}" viewBox="0 0 9 9"><s:circle r="9" fill="${RED}"/></s:svg>`,
    ],
    ["a tag in a leading comment", `<!-- <html> -->${PLAIN}\0\0`],
    ["HTML's entities", svg(`<desc>&copy;&nbsp;</desc>${disc()}`)],
    ["an editor's own markup", svg(`<sodipodi:namedview inkscape:zoom="1"/>${disc()}`)],
    [
      "nested entities",
      `<!DOCTYPE svg [<!ENTITY a "${RED}"><!ENTITY b '&a;'>]>${svg(disc("&b;"))}`,
    ],
    ["CSS variables", svg(`<style>:root{--a:${RED};--b:var(--a)}</style>${disc("var(--b)")}`)],
    ["an OKLCH colour", svg(disc("oklch(0.5934 0.2104 26.4)"))],
    [
      "a dark-mode rule",
      svg(`<style>@media (prefers-color-scheme:dark){circle{fill:#fff}}</style>${disc()}`),
    ],
    [
      "an SVG inside",
      svg(
        `<image width="400" height="100" href="data:image/svg+xml,${encodeURIComponent(PLAIN)}"/>`,
      ),
    ],
  ])("with %s", (_, file) => expectRed(file));

  it("with a picture in a format that the renderer lacks", async () => {
    const tiff = (await solid(90, 90).tiff({ compression: "lzw" }).toBuffer()).toString("base64");
    await expectRed(svg(`<image href="data:image/tiff;base64,${tiff}"/>`));
  });

  it("with live text, even on a server without fonts", async () => {
    expect(existsSync(findFallbackFont()!)).toBe(true);
    const text = `<text y="70" font-size="70" font-family="Missing" fill="${RED}">Acme</text>`;
    expect(shareOf(await readLogoPixels(svg(text)), RED)).toBeGreaterThan(0.02);
  });
});

it("names the line where an SVG is broken", async () => {
  await expect(readLogoPixels(Buffer.from(`<!-- -->\n${svg("\n<g>")}`))).rejects.toMatchObject({
    code: "unreadable_image",
    message: expect.stringContaining("line 3"),
  });
});

it("keeps the accents of a code page, and of UTF-8 with a stray byte", async () => {
  expect(await readText(Buffer.from("<a>Café", "latin1"))).toContain("Café");
  expect(await readText(Buffer.from([...Buffer.from("<a>Café"), 0x92]))).toContain("Café");
});
