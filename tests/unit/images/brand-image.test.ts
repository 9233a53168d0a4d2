import decodeIco from "decode-ico";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { distanceAt, opaqueShare } from "@/lib/server/images/bitmap";
import {
  BRAND_IMAGE_SIZES,
  renderBrandImage,
  type BrandImageInputs,
  type BrandImageKind,
} from "@/lib/server/images/brand-image";
import { BRAND_IMAGE_SLOTS } from "@/lib/server/images/brand-image-sizes";
import { loadFonts } from "@/lib/server/images/draw/fonts";
import { initialsOf } from "@/lib/server/images/draw/monogram";
import { setParagraph } from "@/lib/server/images/draw/paragraph";
import { isDrawable } from "@/lib/server/images/draw/scripts";
import { setLine } from "@/lib/server/images/draw/text";
import { FONTS } from "@/lib/theme/fonts";
import {
  colorAt,
  DARK_PAGE,
  decode,
  disc,
  fixture,
  RED,
  shareOf,
  shareVisibleOn,
  solid,
  svg,
} from "./support";

const PRIMARY = "#3b5bdb";
const KINDS = Object.keys(BRAND_IMAGE_SIZES) as BrandImageKind[];

function render(kind: BrandImageKind, changes: Partial<BrandImageInputs> = {}): Promise<Buffer> {
  return renderBrandImage(kind, {
    name: "Acme Tools",
    tagline: "Everything for the workshop",
    colors: {
      primary: PRIMARY,
      textOnPrimary: "#ffffff",
      background: "#fafafa",
      text: "#111111",
      textMuted: "#555555",
    },
    headingFont: "Inter",
    images: {},
    ...changes,
  });
}

function mark(fill: string): Promise<Buffer> {
  return sharp(svg(disc(fill), 'viewBox="0 0 100 100"'))
    .png()
    .toBuffer();
}

it.each(KINDS.filter((kind) => kind !== "favicon"))("%s needs no logo", async (kind) => {
  const png = await render(kind);
  expect(await sharp(png).metadata()).toMatchObject({ format: "png", ...BRAND_IMAGE_SIZES[kind] });
  expect(shareOf(await decode(png), PRIMARY)).toBeGreaterThan(0.03);
});

it.each(["favicon", "appleIcon", "maskableIcon", "socialCard", "emailLogo"] as const)(
  "a partner's own %s wins",
  async (kind) => {
    const images = { [kind]: await solid(64, 64).png().toBuffer(), mark: await mark("#00aa00") };
    const file = await render(kind, { images });
    const pixels = await decode(kind === "favicon" ? Buffer.from(decodeIco(file)[0]!.data) : file);
    expect(BRAND_IMAGE_SLOTS[kind]).toContain(kind);
    expect(colorAt(pixels, 0.5, 0.5)).toBe(RED);
  },
);

describe("icons", () => {
  it.each(["#000000", "#ffffff", RED])("show a %s mark on light and dark tabs", async (fill) => {
    const icons = decodeIco(await render("favicon", { images: { mark: await mark(fill) } }));
    expect(icons.map(({ width }) => width)).toEqual([16, 32, 48]);
    const pixels = await decode(Buffer.from(icons[1]!.data));
    expect(shareVisibleOn(pixels, "#ffffff")).toBeGreaterThan(0.25);
    expect(shareVisibleOn(pixels, DARK_PAGE)).toBeGreaterThan(0.25);
  });

  it("flatten transparency on white, not black, for Apple", async () => {
    const pixels = await decode(await render("appleIcon", { images: { mark: await mark(RED) } }));
    expect([opaqueShare(pixels), colorAt(pixels, 0, 0)]).toEqual([1, "#ffffff"]);
  });

  it("keep a mark's corners inside the maskable safe zone", async () => {
    const frame = svg(
      `<path d="M0 0h99v99H0zM9 9v81h81V9z" fill="${RED}"/>`,
      'viewBox="0 0 99 99"',
    );
    const images = { mark: await sharp(frame).png().toBuffer() };
    const pixels = await decode(await render("maskableIcon", { images }));
    let radius = 0;
    for (let index = 0; index < 512 * 512; index++) {
      if (distanceAt(pixels, index, [255, 255, 255]) === 0) continue;
      radius = Math.max(radius, Math.hypot((index % 512) - 256, Math.floor(index / 512) - 256));
    }
    expect(radius).toBeGreaterThan(512 * 0.3);
    expect(radius).toBeLessThan(512 * 0.4);
  });
});

describe("the email logo", () => {
  it("is a PNG even when the logo is an SVG", async () => {
    const png = await render("emailLogo", { images: { logo: fixture("illustrator.svg") } });
    expect((await sharp(png).metadata()).format).toBe("png");
    expect(shareOf(await decode(png), "#e4002b")).toBeGreaterThan(0.02);
  });

  it.each([
    ["black-only.png", "#ffffff"],
    ["white-on-transparent.png", "#18181b"],
  ])("sets %s on a plate of %s, which dark mode cannot repaint", async (file, plate) => {
    const pixels = await decode(await render("emailLogo", { images: { logo: fixture(file) } }));
    expect(colorAt(pixels, 0.5, 0.05)).toBe(plate);
  });
});

describe("lettering", () => {
  it.each([
    ["Acme Tools GmbH", "AT"],
    ["The Bank of Kent", "BK"],
    ["🚀 łódź", "Ł"],
    ["e\u0301cole", "É"],
    ["Жёлтый Дом", "ЖД"],
    ["株式会社さくら", "さ"],
    ["(주)한빛 소프트", "한"],
    ["شركة النور للتجارة", "ن"],
    ["חברת אור", "א"],
    ["บริษัท ไทยรุ่ง จำกัด", "ท"],
    ["भारत चाय", "भा"],
    ["ООО «Чайка»", "Ч"],
  ])("takes from %s the initials %j", async (name, initials) => {
    expect(initialsOf(name, await loadFonts("Outfit", 700, name)).join("")).toBe(initials);
  });

  it.each(["ᏣᎳᎩ", "<&>", ""])("gives %j an emblem", async (name) => {
    const pixels = await decode(await render("mark", { name }));
    expect(shareOf(pixels, "#ffffff")).toBeGreaterThan(0.15);
  });

  it.each([
    "株式会社さくら",
    "华东茶业",
    "臺灣鐵路",
    "한빛 소프트",
    "شركة النور",
    "نرم‌افزار پارس",
    "מאפיית אור",
    "श्री भारत चाय",
    "น้ำใจดี",
  ])("draws the name %s on the card and in mail, with no font of the system's", async (name) => {
    expect(isDrawable(name)).toBe(true);
    for (const kind of ["socialCard", "emailLogo"] as const) {
      const ink = async (name) =>
        shareOf(
          await decode(await render(kind, { name, tagline: "" })),
          kind === "socialCard" ? "#111111" : "#18181b",
        );
      expect(await ink(name)).toBeGreaterThan(0.002);
    }
  });

  it("sets words and numbers in the order in which they are read", async () => {
    const fonts = await loadFonts("Inter", 700, "אב");
    const outlines = (text) => setLine(text, fonts).paths.match(/d="[^"]+"/g);
    expect(outlines("אב 12 Go!")).toEqual([..."!Go12בא"].flatMap(outlines));
    expect(outlines("Go אב")).toEqual([..."Goבא"].flatMap(outlines));
  });

  it("breaks Japanese and Thai, which have no spaces, into lines without losing any", async () => {
    for (const text of [
      "毎日の暮らしに、季節の花と緑をお届けします。",
      "ส่งดอกไม้สดถึงบ้านคุณทุกวันทั่วกรุงเทพ",
    ]) {
      const fonts = await loadFonts("Inter", 400, text);
      const { lines } = setParagraph(text, fonts, { width: 560, maxLines: 2, sizes: [40] })!;
      expect(lines).toHaveLength(2);
      expect(lines[0].width + lines[1].width).toBeCloseTo(setLine(text, fonts).width, 0);
    }
  });

  it("leaves out text that would have gaps", async () => {
    const room = { width: 900, maxLines: 2, sizes: [40] };
    expect(
      setParagraph("Acme ᏣᎳᎩ", await loadFonts("Inter", 700, "Acme ᏣᎳᎩ"), room),
    ).toBeUndefined();
  });

  it.each(["word ".repeat(90), "W".repeat(200)])(
    "keeps long text within its room",
    async (text) => {
      const room = { width: 900, maxLines: 2, sizes: [60, 40] };
      const { lines, size } = setParagraph(text, await loadFonts("Inter", 700), room)!;
      expect(lines.length).toBeLessThanOrEqual(2);
      expect(Math.max(...lines.map(({ width }) => width * size))).toBeLessThanOrEqual(900);
    },
  );

  it.each([...FONTS.map(({ family }) => family), "Unknown"])("draws in %s", async (headingFont) => {
    const pixels = await decode(await render("mark", { headingFont, name: "Åsa Żak" }));
    expect(shareOf(pixels, "#ffffff")).toBeGreaterThan(0.02);
  });
});
