import { describe, expect, it } from "vitest";
import type { Swatch } from "@/lib/palette/extract";
import {
  isColorless,
  isColourless,
  suggestPrimaries,
  suggestSeeds,
  switchPrimary,
} from "@/lib/palette/seeds";

function evenly(...hexes: string[]): Swatch[] {
  return hexes.map((hex) => ({ hex, share: 1 / hexes.length }));
}

describe("suggestSeeds", () => {
  it("takes the first three distinct colours in order", () => {
    expect(
      suggestSeeds(evenly("#1971c2", "#000000", "#e03131", "#c92a2a", "#2f9e44", "#fab005")),
    ).toEqual({
      primary: "#1971c2",
      secondary: "#e03131",
      accent: "#2f9e44",
    });
  });

  it("passes over neutrals, tints and shades of the primary", () => {
    const palette = evenly("#1971c2", "#339af0", "#ffffff", "#1e293b", "#fbf0df");
    expect(suggestSeeds(palette)).toStrictEqual({ primary: "#1971c2" });
  });

  it("counts a far darker tone of one hue as a colour of its own", () => {
    expect(suggestSeeds(evenly("#4dabf7", "#002f86")).secondary).toBe("#002f86");
  });

  it("passes over a trace of colour, unless it is the only colour", () => {
    const after = (hex: string): Swatch[] => [
      { hex, share: 0.98 },
      { hex: "#e03131", share: 0.02 },
    ];
    expect(suggestSeeds(after("#1971c2")).secondary).toBeUndefined();
    expect(suggestSeeds(after("#000000")).secondary).toBe("#e03131");
  });

  it("takes the logo's second colour as the accent when there is no third", () => {
    expect(suggestSeeds(evenly("#1971c2", "#000000", "#e03131"))).toStrictEqual({
      primary: "#1971c2",
      secondary: "#e03131",
      accent: "#e03131",
    });
  });

  it("takes a trace of colour as the accent", () => {
    const palette = [
      { hex: "#1971c2", share: 0.98 },
      { hex: "#e03131", share: 0.02 },
    ];
    expect(suggestSeeds(palette)).toStrictEqual({ primary: "#1971c2", accent: "#e03131" });
  });

  it("is neutral for an empty palette", () => {
    expect(suggestSeeds([])).toStrictEqual({ primary: "#000000" });
  });
});

describe("suggestPrimaries", () => {
  it("offers the first three colours, black included and white left out", () => {
    const palette = evenly("#1971c2", "#ffffff", "#000000", "#ffd43b", "#e03131");
    expect(suggestPrimaries(palette)).toEqual(["#1971c2", "#000000", "#ffd43b"]);
  });

  it("always begins with the suggested primary", () => {
    expect(suggestPrimaries(evenly("#ffffff"))).toEqual(["#ffffff"]);
    expect(suggestPrimaries([])).toEqual([]);
  });
});

describe("switchPrimary", () => {
  const [BLUE, RED, GREEN, OWN] = ["#1971c2", "#e03131", "#2f9e44", "#ae3ec9"];
  const palette = evenly(BLUE, RED, GREEN);
  const suggested = suggestSeeds(palette);

  it("gives the old primary a role, and can be switched back", () => {
    const switched = switchPrimary(palette, suggested, RED);
    expect(switched).toStrictEqual({ primary: RED, secondary: BLUE, accent: GREEN });
    expect(switchPrimary(palette, switched, BLUE)).toStrictEqual(suggested);
  });

  it("keeps a colour that was chosen or cleared by hand", () => {
    expect(switchPrimary(palette, { primary: BLUE, accent: OWN }, RED)).toStrictEqual({
      primary: RED,
      accent: OWN,
    });
  });

  it("still knows the logo's colours after a primary was typed", () => {
    expect(switchPrimary(palette, { ...suggested, primary: OWN }, GREEN)).toStrictEqual({
      primary: GREEN,
      secondary: BLUE,
      accent: RED,
    });
  });
});

describe("isColorless", () => {
  it("holds for greys, slightly tinted ones included", () => {
    expect(isColorless(evenly("#231f20", "#5f6368", "#fffdf8"))).toBe(true);
    expect(isColorless([])).toBe(true);
  });

  it("keeps its released name", () => {
    expect(isColourless(evenly("#000000"))).toBe(true);
  });

  it("does not hold once any swatch has colour", () => {
    expect(isColorless(evenly("#000000", "#003459"))).toBe(false);
  });
});
