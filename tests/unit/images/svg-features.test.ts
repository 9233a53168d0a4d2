import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { extractPalette } from "@/lib/palette/extract";
import { openImage } from "@/lib/server/images/decode/open-image";
import { square, wholeOf } from "@/lib/server/images/geometry";
import { findShapes } from "@/lib/server/images/logo/shapes";
import { readLogoPixels } from "@/lib/server/images/read-logo";
import { colorAt, difference, disc, RED, svg } from "./support";

const BLUE = "#1c5d99";
const BOX = 'viewBox="0 0 100 100"';
const CIRCLE = '<circle cx="50" cy="50" r="50"/>';

const file = (name: string) => readFileSync(`tests/fixtures/svg/${name}.svg`);

/** The whole page, with 4 pixels to each unit of a 100 or 120 box. */
async function draw(drawing: Buffer, edge = 400) {
  const source = await openImage(drawing);
  return source.draw(wholeOf(source), square(edge));
}

async function lettersOf(drawing: Buffer, edge?: number) {
  const { regions } = findShapes(await draw(drawing, edge));
  return regions.sort((a, b) => a.left - b.left);
}

it.each([
  ["text-on-path", "#b3261e"],
  ["root-background", "#0b5d8a"],
  ["letter-positions", "#1c5d99"],
  ["switch-language", "#087f5b"],
  ["mode-colors", "#a61e4d"],
  ["scoped-variables", "#d9480f"],
  ["foreign-object", "#e0500d"],
])("the first colour of %s.svg is %s", async (name, color) => {
  const [first] = extractPalette(await readLogoPixels(file(name)));
  expect(difference(first!.hex, color)).toBeLessThan(3);
});

describe("a shape is red, as in a browser in light mode,", () => {
  const styled = (css: string) => `<style>${css}</style><g class="a" id="b">${CIRCLE}</g>`;

  it.each([
    ["under `not dark`", styled(`@media not all and (prefers-color-scheme:dark){g{fill:${RED}}}`)],
    ["under `screen`", styled(`@media screen{g{fill:${RED}}}@media print{g{fill:#000}}`)],
    ["in a layer", styled(`@layer logo{@supports (fill:red){g{fill:${RED}}}}`)],
    [
      "beside a dark sheet",
      `<style media="(prefers-color-scheme:dark)">*{fill:#fff}</style>${disc()}`,
    ],
    ["with light-dark()", disc(`light-dark(rgb(224, 49, 49), #fff)`)],
    ["with light-dark() in a sheet", styled(`g{fill:light-dark(${RED},#fff)}`)],
    ["with color-mix()", disc("color-mix(in srgb, #ff3131 50%, #c13131)")],
    [
      "when a dark variable comes first",
      styled(`@media (prefers-color-scheme:dark){:root{--c:#fff}}svg{--c:${RED}}g{fill:var(--c)}`),
    ],
    ["by the nearest variable", styled(`:root{--c:#000}.a{--c:${RED}}circle{fill:var(--c)}`)],
    ["by the most specific rule", styled(`#b{--c:${RED}}g.a{--c:#000}g{fill:var(--c)}`)],
    ["by an important rule", styled(`g{fill:var(--c,${RED})!important}#b{fill:#000}`)],
    [
      "by a fallback, where the variable is another group's",
      `<g style="--c:#000"/>${disc(`var(--c, ${RED})`)}`,
    ],
    [
      "by the variable of its use",
      `<symbol id="s">${disc("var(--c)")}</symbol><use href="#s" style="--c:#000"/><use href="#s" style="--c:${RED}"/>`,
    ],
    ["despite a broken sheet", styled(`g{fill:${RED}}.x{background:`)],
    ["as a switch's default", `<switch><g systemLanguage="de">${disc(BLUE)}</g>${disc()}</switch>`],
    [
      "as a switch's English",
      `<switch><g systemLanguage="fr, en-GB">${disc()}</g>${disc(BLUE)}</switch>`,
    ],
    ["as a switch's only language", `<switch><g systemLanguage="ja">${disc()}</g></switch>`],
    [
      "after Illustrator's private data",
      `<switch><foreignObject requiredExtensions="x" width="1" height="1"/>${disc()}</switch>`,
    ],
    [
      "under Figma's background blur",
      `<foreignObject width="99" height="99"><div style="backdrop-filter:blur(2px)"/></foreignObject>${disc()}`,
    ],
  ])("%s", async (_, body) => {
    expect(colorAt(await draw(svg(body, BOX)), 0.5, 0.5)).toBe(RED);
  });
});

it("draws a root background from a sheet over the whole view, but not a white one", async () => {
  const on = (color: string) =>
    draw(
      svg(
        `<style>svg{background-color:${color}}rect{fill:#000}</style>${disc()}`,
        'viewBox="-50 -50 200 200"',
      ),
    );
  expect([colorAt(await on(BLUE), 0, 0), colorAt(await on(BLUE), 0.5, 0.5)]).toEqual([BLUE, RED]);
  expect(colorAt(await on("white"), 0, 0)).toBe("clear");
});

it("draws Figma's angular gradient clockwise from its angle, without seams", async () => {
  const gradient = `conic-gradient(from 90deg,rgba(224, 49, 49, 1) 0deg,${RED} 90deg,${BLUE} 91deg,${BLUE} 360deg)`;
  const html = `<div xmlns="http://www.w3.org/1999/xhtml" style="background:${gradient};height:100%;width:100%;opacity:1"/>`;
  const pixels = await draw(
    svg(
      `<g transform="matrix(.05 0 0 .05 50 50)"><foreignObject x="-1100" y="-1100" width="2200" height="2200">${html}</foreignObject></g>`,
      `${BOX} fill="none"`,
    ),
  );
  expect([colorAt(pixels, 0.8, 0.8), colorAt(pixels, 0.2, 0.8), colorAt(pixels, 0.8, 0.2)]).toEqual(
    [RED, BLUE, BLUE],
  );
  expect(pixels.data.every((value, at) => at % 4 < 3 || value === 255)).toBe(true);
});

describe("letters", () => {
  it("stand at their own positions", async () => {
    const lefts = (await lettersOf(file("letter-positions"), 480)).map(({ left }) => left / 4);
    expect(lefts).toHaveLength(4);
    [4, 34, 64, 94].forEach((x, place) =>
      expect(Math.abs(lefts[place]! - x - 1.5)).toBeLessThan(2),
    );
  });

  it("take shifts, turns and a span's colour", async () => {
    const text = `<text x="10 40" y="40" dy="0 20" rotate="0 0 90" font-size="30">I<tspan fill="${RED}">I</tspan>I</text>`;
    const [first, second, third] = await lettersOf(svg(text, BOX));
    expect(second!.top - first!.top).toBe(80);
    expect([first!.color, second!.color]).toEqual([
      [0, 0, 0],
      [224, 49, 49],
    ]);
    expect(third!.width).toBeGreaterThan(third!.height);
  });

  it("follow their path, and all fit on it", async () => {
    const shapes = await lettersOf(file("text-on-path"), 480);
    const letters = shapes.filter(({ width }) => width < 150);
    expect(letters).toHaveLength("OLDMILLBAKERY".length);
    for (const { left, top, width, height } of letters) {
      const radius = Math.hypot((left + width / 2) / 4 - 60, (top + height / 2) / 4 - 70);
      expect(Math.abs(radius - 51)).toBeLessThan(3);
    }
  });

  it("are centred on their path by an anchor in a sheet", async () => {
    const text = `<style>.t{font:bold 20px sans-serif;text-anchor:middle}</style><path id="p" d="M0 50H100"/>
      <text class="t"><textPath href="#p" startOffset="50%">HOH</textPath></text>`;
    const [, middle] = await lettersOf(svg(text, BOX));
    expect(Math.abs(middle!.left + middle!.width / 2 - 200)).toBeLessThan(4);
    expect(middle!.height).toBeGreaterThan(52);
  });
});

describe("what cannot be drawn", () => {
  it.each([
    [
      "HTML text",
      svg('<foreignObject width="99" height="99"><p>Acme</p></foreignObject>'),
      /HTML.*PNG/,
    ],
    [
      "an HTML fill",
      svg(
        '<foreignObject width="9" height="9"><div style="background:radial-gradient(red,blue)"/></foreignObject>',
      ),
      /HTML.*PNG/,
    ],
    [
      "a gradient background",
      svg(disc(), `${BOX} style="background:linear-gradient(red,blue)"`),
      /background.*PNG/,
    ],
    [
      "text on a missing path",
      svg('<text><textPath href="#gone">Acme</textPath></text>'),
      /path.*PNG/,
    ],
    [
      "joined script on a path",
      svg('<text><textPath path="M0 50H99">مرحبا</textPath></text>'),
      /script.*PNG/,
    ],
    ["endless placed text", svg(`<text x="1 2">${"a".repeat(5001)}</text>`), /too much text/],
    [
      "only a linked picture",
      svg('<image href="logo.png" width="9" height="9"/>'),
      /Nothing is visible.*embedded/,
    ],
  ])("is refused: %s", async (_, drawing, message) => {
    await expect(readLogoPixels(drawing)).rejects.toThrow(message);
  });

  it.each([
    ['<image href="logo.png"/>', /links to is missing.*embedded/],
    ["<text>Acme</text>", /another font.*outlines/],
    ["<flowRoot><flowPara>Acme</flowPara></flowRoot>", /flowed.*outlines/],
    ["<meshgradient/>", /mesh.*PNG/],
    ['<g opacity="0"><animate attributeName="opacity" to="1"/></g>', /animated/],
  ])("is reported: %s", async (body, message) => {
    const { warnings } = await openImage(svg(disc() + body));
    expect(warnings).toEqual([expect.stringMatching(message)]);
  });

  it("is nothing, in an ordinary export", async () => {
    expect((await openImage(readFileSync("tests/fixtures/logos/figma.svg"))).warnings).toEqual([]);
  });
});
