import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { flattenColor, parseColor } from "@/lib/color/parse";

describe("parseColor", () => {
  test.each([
    ["#1A73E8", "#1a73e8"],
    ["1a73e8", "#1a73e8"],
    ["  # 1a 73 e8\n", "#1a73e8"],
    ["\u00a0#1a73e8\u200b", "#1a73e8"],
    ["＃１ａ７３ｅ８", "#1a73e8"],
    ['"#1a73e8";', "#1a73e8"],
    ["##1a73e8", "#1a73e8"],
    ["0x1A73E8", "#1a73e8"],
    ["#1a73e8ff", "#1a73e8"],
    ["F0a", "#ff00aa"],
    ["123456", "#123456"],
    ["Rebecca Purple", "#663399"],
    ["RGB ( 26 , 115 , 232 )", "#1a73e8"],
    ["rgba(26,115,232,1)", "#1a73e8"],
    ["rgb(26 115 232 / 100%)", "#1a73e8"],
    ["26, 115, 232", "#1a73e8"],
    ["rgb(300 0 -5)", "#ff0000"],
    ["hsl(120deg 100% 25%)", "#008000"],
    ["hwb(0 0% 0%)", "#ff0000"],
    ["lab(54.29 80.8 69.89)", "#ff0000"],
    ["oklch(62.8% 0.2577 29.23)", "#ff0000"],
    ["oklch(1 0 none)", "#ffffff"],
    ["color(srgb 0 0.2 1)", "#0033ff"],
    ["color(xyz 0 0 0)", "#000000"],
  ])("reads %j", (text, hex) => {
    expect(parseColor(text)).toEqual({ hex });
  });

  test("brings a wide-gamut colour into sRGB", () => {
    expect(parseColor("color(display-p3 0 1 0)")).toEqual({ hex: expect.stringMatching(/^#00f/) });
  });

  test.each(["#1a73e880", "#f008", "rgba(0,0,0,.5)", "transparent"])(
    "refuses %s as translucent",
    (text) => {
      expect(parseColor(text)).toEqual({ problem: expect.stringContaining("translucent") });
    },
  );

  test.each([
    "",
    "#12345",
    "blurple",
    "constructor",
    "rgb(1,2",
    "var(--x)",
    "currentColor",
    "11 22 33",
  ])("says what to type instead of %j", (text) => {
    expect(parseColor(text)).toEqual({ problem: expect.stringContaining("#1a73e8") });
  });

  test("answers any half-typed text with a hex or a problem", () => {
    const pieces = [
      "rgb(",
      "oklch(",
      "color(",
      "hsl(",
      "lab(",
      "srgb ",
      "1e999",
      "-1",
      "0.5",
      "none",
    ];
    const piece = fc.constantFrom(...pieces, "%", " ", ",", "/", ")", "#", "f");
    const property = fc.property(fc.array(piece, { maxLength: 10 }), (parts) => {
      const parsed = parseColor(parts.join(""));
      return "problem" in parsed || /^#[\da-f]{6}$/.test(parsed.hex);
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });
});

test("flattenColor shows a translucent colour over its ground", () => {
  expect(flattenColor("oklch(1 0 0 / 20%)", "#000000")).toBe("#333333");
  expect(flattenColor("transparent", "#000000")).toBeUndefined();
});
