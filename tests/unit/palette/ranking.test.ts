import { describe, expect, it } from "vitest";
import { difference, disc, draw, ground, hexes, lettering } from "./draw";

const BLOCK = `<rect x="140" y="40" width="120" height="120"/>`;
const CONFETTI = disc("#e03131", 20, 18) + disc("#2f9e44", 60, 18) + disc("#f59f00", 100, 18);

describe("which colour comes first", () => {
  it.each([
    [
      "a small mark, before black lettering",
      disc("#f76707", 70, 20) + lettering("#000"),
      "#f76707",
    ],
    ["a mark, before navy lettering", disc("#12b886", 70, 35) + lettering("#14213d"), "#12b886"],
    [
      "a navy name, before a small bright accent",
      disc("#ff0000", 70, 19) + lettering("#051039"),
      "#051039",
    ],
    [
      "a navy shape, before a red half its size",
      disc("#002d62", 250, 60) + disc("#e4002b"),
      "#002d62",
    ],
    [
      "a maroon shape, before its gold trim",
      disc("#ffc82e", 200, 90) + disc("#6a0032", 200, 70),
      "#6a0032",
    ],
    ["a pastel mark, before black lettering", disc("#ffc9de") + lettering("#000"), "#ffc9de"],
    [
      "black lettering, before a speck of colour",
      disc("#e03131", 70, 5) + lettering("#000"),
      "#000000",
    ],
    ["the larger of two colours", disc("#1971c2", 70, 30) + disc("#e03131", 250, 60), "#e03131"],
    [
      "a mid-tone, before as much of a highlight",
      disc("#ffec99") + disc("#d9480f", 250),
      "#d9480f",
    ],
    [
      "a grey glyph, before its white plate",
      disc("#fff", 200, 90) + disc("#888", 200, 40),
      "#888888",
    ],
    ["an app icon's ground, before its white glyph", ground("#0ca678") + disc("#fff"), "#0ca678"],
    ["a black ground, before its white glyph", ground("#000") + disc("#fff"), "#000000"],
    ["a mark, before its navy ground", ground("#14213d") + disc("#f76707", 200, 25), "#f76707"],
    ["a mark, before its cream ground", ground("#f5e6c8") + disc("#2b8a3e", 200, 15), "#2b8a3e"],
    ["a black block, before its many-hued decoration", CONFETTI + BLOCK, "#000000"],
    ["one colour, before a black block", disc("#e03131", 70, 30) + BLOCK, "#e03131"],
    ["one of many hues, before black lettering", CONFETTI + lettering("#000"), "#e03131"],
  ])("%s", async (_, shapes, first) => {
    expect(hexes(await draw(shapes))[0]).toBe(first);
  });

  it.each([200, 1000])(
    "tells a dark symbol from a dark name of its size, at %i px",
    async (width) => {
      const mark = disc("#1971c2", 70, 42);
      expect(hexes(await draw(mark + disc("#5c0a1e", 260, 55), width))[0]).toBe("#5c0a1e");
      expect(hexes(await draw(mark + lettering("#5c0a1e"), width))[0]).toBe("#1971c2");
    },
  );

  it("leaves a black backdrop out when there is colour on it", async () => {
    expect(hexes(await draw(ground("#000") + disc("#e03131", 200, 15)))).toEqual(["#e03131"]);
  });

  it("takes a short gradient from its middle", async () => {
    const fade = `<linearGradient id="fade"><stop stop-color="#e8590c"/><stop offset="1" stop-color="#f87d18"/></linearGradient>`;
    const [first] = hexes(await draw(fade + disc("url(#fade)", 200, 90)));
    expect(difference(first!, "#f06b12")).toBeLessThan(2);
  });

  it("takes a screenshot's button over its panels and text", async () => {
    const panel = `<rect x="10" y="10" width="110" height="180" fill="#f1f3f5"/>`;
    const button = `<rect x="300" y="165" width="70" height="22" rx="4" fill="#7048e8"/>`;
    const screenshot = await draw(ground("#fff") + panel + lettering("#343a40", 4) + button);
    expect(hexes(screenshot)[0]).toBe("#7048e8");
  });
});
