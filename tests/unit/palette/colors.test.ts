import { describe, expect, it } from "vitest";
import { extractPalette } from "@/lib/palette/extract";
import { isColorless, suggestSeeds } from "@/lib/palette/seeds";
import { asJpeg, colorsIn, difference, disc, draw, ground, hexes, lettering, paint } from "./draw";

describe("which colours are found", () => {
  it.each([64, 400, 2000])(
    "gives flat colours exactly, and nothing else, at %i px",
    async (width) => {
      const logo = await draw(ground("#fff") + disc("#313788") + lettering("#111111"), width);
      expect(hexes(logo)).toEqual(["#313788", "#111111"]);
    },
  );

  it("gives white for a white logo on transparency, and asks for an accent", async () => {
    const palette = extractPalette(await draw(disc("#fff") + lettering("#fff")));
    expect(palette).toEqual([{ hex: "#ffffff", share: 1 }]);
    expect(suggestSeeds(palette)).toEqual({ primary: "#ffffff" });
    expect(isColorless(palette)).toBe(true);
  });

  it("invents no hue for a greyscale logo", async () => {
    const logo = await draw(ground("#fff") + disc("#999") + lettering("#555"));
    expect(hexes(logo)).toEqual(["#555555", "#999999"]);
    expect(isColorless(extractPalette(await asJpeg(logo)))).toBe(true);
  });

  it("ignores the blend where two colours meet", async () => {
    const logo = await draw(disc("#1971c2", 200, 90) + disc("#ffd43b", 200, 40), 64);
    expect(hexes(logo)).toEqual(["#1971c2", "#ffd43b"]);
  });

  it("ignores JPEG's fringes and ringing", async () => {
    const found = hexes(await asJpeg(await draw(disc("#e03131") + lettering("#000"))));
    expect(found).toHaveLength(2);
    expect(difference(found[0]!, "#e03131")).toBeLessThan(1);
    expect(difference(found[1]!, "#000000")).toBeLessThan(1);
  });

  it("keeps a drawn tint, though it is a blend of the ink and the paper", async () => {
    const logo = await draw(ground("#fff") + disc("#1971c2") + disc("#8cb8e0", 200));
    expect(hexes(logo)).toEqual(["#1971c2", "#8cb8e0"]);
  });

  it("ignores a soft shadow", async () => {
    expect(hexes(await draw(disc("#00000040", 200, 95) + disc("#0ca678", 200, 40)))).toEqual([
      "#0ca678",
    ]);
  });

  it("finds hairlines", async () => {
    expect(hexes(await draw(lettering("#c2255c", 1.5)))).toEqual(["#c2255c"]);
  });

  it("finds a watermark that is faint all over", async () => {
    expect(difference(hexes(await draw(disc("#1971c250")))[0]!, "#1971c2")).toBeLessThan(1);
  });

  it("finds a tiny mark in a huge margin", async () => {
    expect(hexes(await draw(ground("#fff") + disc("#e03131", 123, 1), 3000))).toEqual(["#e03131"]);
  });

  it("measures shares on the artwork alone", async () => {
    const logo = await draw(ground("#fff") + disc("#e03131", 100, 80) + disc("#1971c2", 300, 40));
    expect(extractPalette(logo)).toEqual([
      { hex: "#e03131", share: expect.closeTo(0.8, 1) },
      { hex: "#1971c2", share: expect.closeTo(0.2, 1) },
    ]);
  });

  it("sees both colours of fine stripes", () => {
    const stripes = paint(440, 440, (_, y) =>
      y % 4 < 2 ? [224, 49, 49, 255] : [25, 113, 194, 255],
    );
    expect(hexes(stripes).sort()).toEqual(["#1971c2", "#e03131"]);
  });

  it("spans a noisy landscape with colours that are in it", () => {
    const photo = paint(300, 200, (x, y) => {
      const grain = ((x * 7919 + y * 104729 + x * y * 31) % 25) - 12;
      const base = y < 130 ? [60 + y, 120 + y / 2, 230] : [40 + x / 8, 110 + x / 6, 40];
      const color = Math.hypot(x - 220, y - 60) < 25 ? [250, 170, 40] : base;
      return [...color.map((channel) => channel + grain), 255];
    });
    const found = hexes(photo);
    expect([...colorsIn(photo)]).toEqual(expect.arrayContaining(found));
    for (const subject of ["#6490e6", "#3a8728", "#faaa28"]) {
      expect(Math.min(...found.map((hex) => difference(hex, subject)))).toBeLessThan(8);
    }
  });

  it("gives a blank image's one colour, and nothing for an invisible one", () => {
    expect(hexes(paint(1, 1, () => [255, 255, 255, 255]))).toEqual(["#ffffff"]);
    expect(hexes(paint(8, 8, () => [200, 0, 0, 0]))).toEqual([]);
    expect(hexes(paint(0, 0, () => []))).toEqual([]);
  });
});
