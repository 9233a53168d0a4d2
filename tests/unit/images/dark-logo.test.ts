import { wcagContrast } from "culori";
import { describe, expect, it } from "vitest";
import type { Pixels } from "@/lib/palette/pixels";
import { prepareLogo } from "@/lib/server/images/prepare-logo";
import { drawDarkLogo } from "@/lib/server/images/rework-logo";
import {
  colorAt,
  countColors,
  DARK_PAGE,
  decode,
  disc,
  lettering,
  onPaper,
  RED,
  shareOf,
  svg,
} from "./support";

const WHITE = "#ffffff";
const NAVY = "#0a1f44";
const CROSS = '<path d="M45 20h10v25h25v10h-25v25h-10v-25h-25v-10h25z" fill="#fff"/>';

const darkOf = async (file: Buffer) => decode((await prepareLogo(file)).images.logoDark);
const jpeg = (drawing: Buffer) => onPaper(drawing).jpeg({ quality: 75 }).toBuffer();
const bars = (fills: string[]) =>
  fills
    .map((fill, place) => `<rect x="${place * 50}" width="40" height="60" fill="${fill}"/>`)
    .join("");
const colorsAcross = (logo: Pixels, count: number) =>
  Array.from({ length: count }, (_, place) => colorAt(logo, (place + 0.5) / count, 0.5));

describe("one ink is repainted as one", () => {
  it("though its letters fall on both sides of what can be read", async () => {
    const dark = await darkOf(svg(bars(["#0050a0", "#0058b0", "#0064bc", "#0050a0"])));
    expect(new Set(colorsAcross(dark, 4)).size).toBe(1);
    expect(wcagContrast(colorAt(dark, 0.1, 0.5), DARK_PAGE)).toBeGreaterThan(3);
  });

  it("though it is shaded", async () => {
    const shading =
      '<linearGradient id="g" x2="0" y2="1"><stop stop-color="#888"/><stop offset="1"/></linearGradient>';
    const colors = countColors(await darkOf(svg(shading + lettering("url(#g)"))));
    expect([...colors.keys()].filter((hex) => wcagContrast(hex, DARK_PAGE) < 4.5)).toEqual([]);
  });

  it("though a letter touches another colour", async () => {
    const [first, second, third] = colorsAcross(
      await darkOf(
        svg(`${bars(["#111", "#111"])}<rect x="90" width="50" height="60" fill="${RED}"/>`),
      ),
      3,
    );
    expect([second, third]).toEqual([first, RED]);
    expect(wcagContrast(first!, DARK_PAGE)).toBeGreaterThan(12);
  });
});

describe("what repainting would damage", () => {
  it("gets a keyline if it is an emblem, while the name is repainted", async () => {
    const dark = await darkOf(svg(disc(NAVY) + CROSS + lettering("#111")));
    expect([colorAt(dark, 0.003, 0.5), colorAt(dark, 0.085, 0.3), colorAt(dark, 0, 0)]).toEqual([
      WHITE,
      NAVY,
      "clear",
    ]);
    expect(wcagContrast(colorAt(dark, 0.995, 0.5), DARK_PAGE)).toBeGreaterThan(12);
  });

  it("goes on a plate if the name runs into it", async () => {
    const dark = await darkOf(
      svg(`<circle cx="150" cy="50" r="50" fill="#fc0"/>${lettering(NAVY)}`),
    );
    expect([colorAt(dark, 0.7, 0.03), colorAt(dark, 0.99, 0.5)]).toEqual([WHITE, WHITE]);
    expect(shareOf(dark, NAVY)).toBeGreaterThan(0.1);
  });

  it("is left alone if it is only a thin border", async () => {
    const { images } = await prepareLogo(
      svg('<circle cx="50" cy="50" r="48" fill="#fc0" stroke="#000" stroke-width="2"/>'),
    );
    expect(images.logoDark.bytes.equals(images.logo.bytes)).toBe(true);
  });
});

describe("in a JPEG", () => {
  it("the holes of Chinese characters are cleared", async () => {
    const field = (x: number) =>
      `M${x} 0h80v80h-80z` +
      [
        [14, 14],
        [47, 14],
        [14, 47],
        [47, 47],
      ]
        .map(([a, b]) => `M${x + a!} ${b}v19h19v-19z`)
        .join("");
    const dark = await darkOf(
      await jpeg(svg(`<path fill="${RED}" d="${[0, 95, 190].map(field).join("")}"/>`)),
    );
    expect(colorAt(dark, 23 / 270, 23 / 80)).toBe("clear");
    expect(shareOf(dark, WHITE, 15)).toBe(0);
  });

  it("a white keyline between two inks stays", async () => {
    const block = (inset: number, fill: string) =>
      `<path d="M${inset} ${inset}H${50 - inset}V${50 + inset}H${100 - inset}V${100 - inset}H${inset}z" fill="${fill}"/>`;
    const dark = await darkOf(
      await jpeg(svg(block(0, "#f80") + block(6, "#fff") + block(13, RED))),
    );
    expect(wcagContrast(colorAt(dark, 0.095, 0.5), DARK_PAGE)).toBeGreaterThan(14);
  });

  it("white letters on a badge stay, with their own holes", async () => {
    const badge = `<rect x="115" y="10" width="254" height="80" fill="${RED}"/>${lettering("#fff")}`;
    const dark = await darkOf(await jpeg(svg(badge)));
    expect(wcagContrast(colorAt(dark, 20 / 254, 0.5), DARK_PAGE)).toBeGreaterThan(14);
    expect(colorAt(dark, 35 / 254, 0.5)).not.toBe("clear");
  });
});

describe("a chosen dark logo", async () => {
  const { images } = await prepareLogo(svg(disc() + CROSS + lettering("#1a1a1a")));
  const chosen = (style: Parameters<typeof drawDarkLogo>[1]) =>
    drawDarkLogo(images.logoSource.bytes, style);

  it("is the upload's own when automatic, and the light one when original", async () => {
    expect((await chosen("automatic")).bytes.equals(images.logoDark.bytes)).toBe(true);
    expect((await chosen("original")).bytes.equals(images.logo.bytes)).toBe(true);
  });

  it("is all white, with its figure cut out", async () => {
    const white = await decode(await chosen("white"));
    expect([...countColors(white).keys()]).toEqual([WHITE]);
    expect([colorAt(white, 30 / 354, 0.3), colorAt(white, 50 / 354, 0.5)]).toEqual([
      WHITE,
      "clear",
    ]);
  });

  it("loses its coloured field when all white", async () => {
    const tile = await prepareLogo(
      await onPaper(svg(lettering("#fc0")), NAVY)
        .png()
        .toBuffer(),
    );
    const white = await decode(await drawDarkLogo(tile.images.logoSource.bytes, "white"));
    expect([colorAt(white, 0.02, 0.5), colorAt(white, 20 / 224, 0.5)]).toEqual([WHITE, "clear"]);
  });

  it("keeps its colours on a rounded plate", async () => {
    const plate = await decode(await chosen("plate"));
    expect([colorAt(plate, 0, 0), colorAt(plate, 0.5, 0.02)]).toEqual(["clear", WHITE]);
    expect(shareOf(plate, "#1a1a1a")).toBeGreaterThan(0.05);
  });
});
