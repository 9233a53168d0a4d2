import { oklch, wcagContrast } from "culori";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { extractPalette } from "@/lib/palette/extract";
import type { Pixels } from "@/lib/palette/pixels";
import { prepareLogo } from "@/lib/server/images/prepare-logo";
import { readLogoPixels } from "@/lib/server/images/read-logo";
import {
  colorAt,
  countColors,
  DARK_PAGE,
  decode,
  disc,
  fixture,
  lettering,
  onPaper,
  RED,
  shareOf,
  svg,
} from "./support";

const LOCKUP = svg(disc() + lettering("#1a1a1a"));
const CROSS = '<path d="M45 20h10v25h25v10h-25v25h-10v-25h-25v-10h25z" fill="#fff"/>';

/** Places in a trimmed lockup, which is 354 wide. */
const symbolOf = (logo: Pixels): string => colorAt(logo, 30 / 354, 0.3);
const letterOf = (logo: Pixels): string => colorAt(logo, 135 / 354, 0.5);
const counterOf = (logo: Pixels): string => colorAt(logo, 150 / 354, 0.5);

async function logosOf(file: Buffer): Promise<{ light: Pixels; dark: Pixels }> {
  const { images } = await prepareLogo(file);
  return { light: await decode(images.logo), dark: await decode(images.logoDark) };
}

it.each(["display-p3.png", "cmyk-profile.jpg", "figma.svg"])(
  "the browser gets the same pixels of %s as the server",
  async (name) => {
    const { palette, images } = await prepareLogo(fixture(name));
    const pixels = await readLogoPixels(fixture(name));
    expect(palette).toEqual(extractPalette(pixels));
    const expected = Buffer.from(pixels.data);
    expect(expected.equals(Buffer.from((await decode(images.paletteSource)).data))).toBe(true);
    expect(await sharp(images.paletteSource.bytes).metadata()).toMatchObject({
      format: "png",
      hasProfile: false,
    });
  },
);

describe("the logo", () => {
  it("is a small, trimmed raster with detail to spare", async () => {
    const { logo } = (await prepareLogo(LOCKUP)).images;
    expect(logo).toMatchObject({ extension: "png", height: 240 });
    expect(logo.width / logo.height).toBeCloseTo(3.54, 1);
    expect(logo.bytes.length).toBeLessThan(20_000);
  });

  it("loses a white surround and the white in its letters, but not a figure on its symbol", async () => {
    const file = await onPaper(svg(disc() + CROSS + lettering("#1a1a1a")))
      .png()
      .toBuffer();
    const { light } = await logosOf(file);
    expect([colorAt(light, 0, 0), counterOf(light)]).toEqual(["clear", "clear"]);
    expect(colorAt(light, 50 / 354, 0.5)).toBe("#ffffff");
  });

  it("has no halo or dust when cut from a JPEG", async () => {
    const file = await onPaper(svg(disc() + lettering(RED)))
      .jpeg({ quality: 75 })
      .toBuffer();
    const colors = [...countColors((await logosOf(file)).dark).keys()];
    expect(colors.filter((hex) => oklch(hex)!.l > 0.8)).toEqual([]);
  });

  it("keeps a white surround that the artwork fades into", async () => {
    const glow = `<radialGradient id="g"><stop stop-color="${RED}"/><stop offset="1" stop-color="#fff"/></radialGradient>`;
    const { light } = await logosOf(
      await onPaper(svg(glow + disc("url(#g)")))
        .png()
        .toBuffer(),
    );
    expect(colorAt(light, 0, 0)).toBe("#ffffff");
  });

  it("keeps a coloured background", async () => {
    const { light, dark } = await logosOf(fixture("app-icon.png"));
    expect([colorAt(light, 0, 0), colorAt(dark, 0, 0)]).toEqual(["#0ca678", "#0ca678"]);
  });
});

describe("legibility", () => {
  it("lightens dark lettering on dark and keeps the brand colour", async () => {
    const { light, dark } = await logosOf(LOCKUP);
    expect([symbolOf(light), letterOf(light), symbolOf(dark)]).toEqual([RED, "#1a1a1a", RED]);
    expect(wcagContrast(letterOf(dark), DARK_PAGE)).toBeGreaterThan(12);
  });

  it("darkens white lettering on light", async () => {
    const { light, dark } = await logosOf(svg(disc() + lettering("#fff")));
    expect([symbolOf(light), letterOf(dark)]).toEqual([RED, "#ffffff"]);
    expect(wcagContrast(letterOf(light), "#fff")).toBeGreaterThan(12);
  });

  it("lifts a deep brand colour within its hue", async () => {
    const lifted = letterOf((await logosOf(svg(disc() + lettering("#0033a0")))).dark);
    expect(wcagContrast(lifted, DARK_PAGE)).toBeGreaterThan(3);
    expect(oklch(lifted)!.h).toBeCloseTo(oklch("#0033a0")!.h!, -1);
  });

  it("leaves a figure and the badge that carries it", async () => {
    const { light, dark } = await logosOf(svg(disc("#000") + CROSS));
    for (const logo of [light, dark]) {
      expect([colorAt(logo, 0.3, 0.3), colorAt(logo, 0.5, 0.5)]).toEqual(["#000000", "#ffffff"]);
    }
  });
});

describe("the mark", () => {
  const name = lettering("#1a1a1a");

  it.each([
    ["before the name", LOCKUP],
    [
      "after the name",
      svg(`<g transform="translate(-130)">${name}</g><g transform="translate(254)">${disc()}</g>`),
    ],
    [
      "above the name",
      svg(
        `<g transform="translate(192)">${disc()}</g><g transform="translate(0 100)">${name}</g>`,
        'viewBox="0 0 400 200"',
      ),
    ],
    ["alone", svg(disc())],
  ])("is the symbol %s", async (_, file) => {
    const mark = await decode((await prepareLogo(file)).images.mark!);
    expect(mark.width).toBe(mark.height);
    expect(shareOf(mark, RED, 1)).toBeCloseTo(Math.PI / 4, 1);
  });

  it("keeps the coloured field that its logo lies on", async () => {
    const file = await onPaper(svg(disc() + lettering("#fff")), "#102a54")
      .png()
      .toBuffer();
    const mark = await decode((await prepareLogo(file)).images.mark!);
    expect([colorAt(mark, 0, 0), colorAt(mark, 0.5, 0.5)]).toEqual(["#102a54", RED]);
    expect(shareOf(mark, "#ffffff")).toBe(0);
  });

  it("is absent for a name alone", async () => {
    expect((await prepareLogo(svg(name))).images).not.toHaveProperty("mark");
  });
});
