import { describe, expect, it } from "vitest";
import { prepareLogo } from "@/lib/server/images/prepare-logo";
import { drawMark } from "@/lib/server/images/rework-logo";
import { colorAt, decode, disc, lettering, onPaper, RED, shareOf, svg } from "./support";

const INK = "#1a1a1a";
const NAME = lettering(INK);
const TALL = 'viewBox="0 -60 420 200"';

const markOf = async (file: Buffer) => decode((await prepareLogo(file)).images.mark!);

describe("the symbol is found", () => {
  it.each([
    [
      "leaning over the name's last letter",
      `${NAME}<path d="M320 15 420-50v130h-50V15z" fill="${RED}"/>`,
    ],
    [
      "between two words",
      `<g transform="translate(-125)">${NAME}</g><circle cx="275" cy="50" r="38" fill="${RED}"/><g transform="translate(190)">${NAME}</g>`,
    ],
    [
      "above a rule",
      `${NAME}<path d="M130 15h224v2H130z"/><circle cx="240" cy="-25" r="34" fill="${RED}"/>`,
    ],
    [
      "in pieces",
      NAME +
        [
          [70, 10],
          [70, 55],
          [25, 10],
          [25, 55],
        ]
          .map(([x, y]) => `<rect x="${x}" y="${y}" width="40" height="40" fill="${RED}"/>`)
          .join(""),
    ],
  ])("%s, and cut out alone", async (_, body) => {
    const mark = await markOf(svg(body, 'viewBox="0 -60 560 200"'));
    expect(shareOf(mark, INK, 20)).toBe(0);
    expect(shareOf(mark, RED)).toBeGreaterThan(0.25);
  });

  it("without the trademark sign beside it", async () => {
    const mark = await markOf(
      svg(`${disc()}<circle cx="112" cy="5" r="4" fill="#555"/>${NAME}`, TALL),
    );
    expect(shareOf(mark, RED, 1)).toBeCloseTo(Math.PI / 4, 1);
  });
});

it("a coloured letter is not a symbol", async () => {
  const letter = `<path fill="${RED}" d="M84 25h40v50h-40zm10 10v30h20v-30z"/>`;
  expect((await prepareLogo(svg(letter + NAME))).images).not.toHaveProperty("mark");
});

it("a mark whose black part would vanish on dark brings a plate", async () => {
  const mark = await markOf(svg(`${disc()}<rect x="104" y="60" width="30" height="40"/>`));
  expect(colorAt(mark, 0, 0)).toBe("#ffffff");
  expect(shareOf(mark, "#000000")).toBeGreaterThan(0.02);
});

it("a mark whose black part lies on a colour needs none", async () => {
  const mark = await markOf(svg(`${disc()}<rect x="35" y="30" width="30" height="40"/>`));
  expect(colorAt(mark, 0, 0)).toBe("clear");
});

describe("a cropped mark", () => {
  const sourceOf = async (file: Buffer) => (await prepareLogo(file)).images.logoSource.bytes;

  it("is what the frame holds, trimmed and square", async () => {
    const source = await sourceOf(svg(disc() + NAME));
    const mark = await decode(await drawMark(source, { left: 0, top: 0, width: 0.34, height: 1 }));
    expect(mark.width).toBe(mark.height);
    expect(shareOf(mark, RED, 1)).toBeCloseTo(Math.PI / 4, 1);
  });

  it("stays on its coloured field", async () => {
    const source = await sourceOf(
      await onPaper(svg(disc() + lettering("#fff")), "#102a54")
        .png()
        .toBuffer(),
    );
    const mark = await decode(
      await drawMark(source, { left: 0.05, top: 0.1, width: 0.3, height: 0.8 }),
    );
    expect([colorAt(mark, 0, 0), colorAt(mark, 0.5, 0.5)]).toEqual(["#102a54", RED]);
  });

  it.each([
    { left: 0.3, top: 0, width: 0.04, height: 1 },
    { left: 1, top: 1, width: 1, height: 1 },
  ])("is refused when the frame is empty: %o", async (crop) => {
    await expect(drawMark(await sourceOf(svg(disc() + NAME)), crop)).rejects.toThrow(
      /Nothing of the logo/,
    );
  });
});
