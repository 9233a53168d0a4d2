import { expect, it } from "vitest";
import { prepareLogo } from "@/lib/server/images/prepare-logo";
import { colorAt, decode, difference, fixture } from "./support";

const RED_BAR = "1 0 0 rg 300 400 40 20 re f";
const HELVETICA = "/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>";

/** A4 pages. Readers rebuild the table of offsets that this leaves out. */
function pdf(contents: string[], { page = "", trailer = "" } = {}): Buffer {
  const pages = contents.map(
    (content, index) =>
      `${3 + 2 * index} 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents ${4 + 2 * index} 0 R${page}>>endobj\n` +
      `${4 + 2 * index} 0 obj<</Length ${content.length}>>stream\n${content}\nendstream endobj\n`,
  );
  const kids = contents.map((_, index) => `${3 + 2 * index} 0 R`).join(" ");
  return Buffer.from(
    "%PDF-1.5\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n" +
      `2 0 obj<</Type/Pages/Kids[${kids}]/Count ${contents.length}>>endobj\n${pages.join("")}` +
      `trailer<</Root 1 0 R${trailer}>>\n%%EOF`,
  );
}

it("a PDF gives its exact colour, a transparent logo and a mark", async () => {
  const { palette, images, warnings } = await prepareLogo(fixture("logo.pdf"));
  expect(difference(palette[0]!.hex, "#c92a2a")).toBeLessThan(0.5);
  expect(colorAt(await decode(images.logo), 0.999, 0)).toBe("clear");
  expect(images.mark).toBeDefined();
  expect(warnings).toEqual([]);
});

it.each([
  ["a small logo on a large page", pdf([RED_BAR]), 2],
  ["one on a white rectangle", pdf([`1 g 0 0 595 842 re f ${RED_BAR}`]), 2],
  [
    "one between crop marks",
    pdf([`0 0 20 1 re 575 841 20 1 re f ${RED_BAR}`], { page: "/TrimBox[30 30 565 812]" }),
    2,
  ],
  ["a turned page", pdf([RED_BAR], { page: "/Rotate 90" }), 0.5],
])("%s is trimmed and sharp", async (_, file, proportions) => {
  const logo = await decode((await prepareLogo(file)).images.logo);
  expect(logo.height).toBe(240);
  expect(logo.width / logo.height).toBeCloseTo(proportions, 1);
  expect(colorAt(logo, 0.5, 0.5)).toBe("#ff0000");
});

it("the first page is used, and the partner is told", async () => {
  const { palette, warnings } = await prepareLogo(pdf([RED_BAR, "0 0 1 rg 0 0 99 99 re f"]));
  expect(palette.map(({ hex }) => hex)).toEqual(["#ff0000"]);
  expect(warnings).toEqual([expect.stringMatching(/2 pages.*first/)]);
});

it("a font that is not in the file is reported", async () => {
  const { warnings } = await prepareLogo(
    pdf(["BT /F 40 Tf 99 400 Td (Acme) Tj ET"], { page: HELVETICA }),
  );
  expect(warnings).toEqual([expect.stringMatching(/lacks a font.*outlines/)]);
});

it("an Illustrator file is read through its PDF copy", async () => {
  const { palette } = await prepareLogo(
    pdf([RED_BAR], { page: "/PieceInfo<</Illustrator<</Private<</AIPrivateData1 4 0 R>>>>>>" }),
  );
  expect(palette[0]!.hex).toBe("#ff0000");
});

const NOTICE =
  "BT /F 9 Tf 9 400 Td (This is an Adobe Illustrator File that was saved without PDF Content.) Tj ET";
const LOCK = `/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<${"11".repeat(32)}>/U<${"22".repeat(32)}>>>/ID[<00><00>]`;

it.each([
  [
    "an Illustrator file without one",
    pdf([NOTICE], { page: `${HELVETICA}/AIPrivateData1 4 0 R` }),
    /Create PDF Compatible File/,
  ],
  ["a locked PDF", pdf([RED_BAR], { trailer: LOCK }), /password/],
  ["half a PDF", fixture("logo.pdf").subarray(0, 200), /PDF file is damaged/],
  ["a blank page", pdf([""]), /Nothing is visible/],
])("%s is refused with the reason", async (_, file, message) => {
  await expect(prepareLogo(file)).rejects.toThrow(message);
});
