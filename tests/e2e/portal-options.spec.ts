import { readFileSync } from "node:fs";
import sharp from "sharp";
import { decompress } from "wawoff2";
import type { Page } from "@playwright/test";
import { SCRIPT_FONTS } from "@/lib/theme/script-fonts";
import { furnishedPartner, part, visit } from "../support/content";
import { expect, newPartner, rgb, STUDIO, test } from "../support/e2e";

/** Between them, the three looks hold every value of every choice but the hero. */
const LOOKS = [
  {
    layout: {
      items: "grid",
      header: "fixed",
      headerAlign: "left",
      menu: "pills",
      sidebar: "left",
      card: "modern",
      footer: "simple",
      width: "standard",
    },
    shape: {
      density: "comfortable",
      shadow: "soft",
      pattern: "dots",
      radius: { sm: 3, md: 7, lg: 11, xl: 19, full: 31 },
    },
    typography: { heading: "Lora", body: "Inter", mono: "Fira Code", baseSize: 16 },
  },
  {
    layout: {
      items: "list",
      header: "static",
      headerAlign: "center",
      menu: "underline",
      sidebar: "right",
      card: "classic",
      footer: "columns",
      width: "narrow",
    },
    shape: {
      density: "spacious",
      shadow: "strong",
      pattern: "grid",
      radius: { sm: 64, md: 64, lg: 64, xl: 64, full: 9999 },
    },
    typography: { heading: "Outfit", body: "Work Sans", mono: "JetBrains Mono", baseSize: 24 },
  },
  {
    layout: {
      items: "masonry",
      header: "transparent",
      headerAlign: "left",
      menu: "plain",
      sidebar: "none",
      card: "minimal",
      footer: "centered",
      width: "wide",
    },
    shape: {
      density: "compact",
      shadow: "none",
      pattern: "lines",
      radius: { sm: 0, md: 0, lg: 0, xl: 0, full: 0 },
    },
    typography: { heading: "Fraunces", body: "Nunito", mono: "Fira Code", baseSize: 12 },
  },
];
const WIDTH = 1600;
const CLEAR = "rgba(0, 0, 0, 0)";

const first = (page: Page, name) => part(page, name).first();
const box = async (page: Page, name, index = 0) =>
  (await part(page, name).nth(index).boundingBox())!;
const middle = ({ x, width }) => x + width / 2;
const current = (page: Page) => page.locator("[aria-current=page]");

async function itemGrid(page: Page) {
  const boxes = await part(page, "item").evaluateAll((items) =>
    items.map((item) => item.getBoundingClientRect().toJSON()),
  );
  const distinct = (side) => new Set(boxes.map((item) => Math.round(item[side]))).size;
  return { columns: distinct("left"), rows: distinct("top") };
}

async function headerTopAfterScroll(page: Page) {
  await page.evaluate(() => scrollTo(0, 200));
  const { y } = await box(page, "header");
  await page.evaluate(() => scrollTo(0, 0));
  return y;
}

/** What each name promises. */
const LAYOUT: Record<string, Record<string, (page: Page) => Promise<unknown>>> = {
  items: {
    grid: async (page) => expect(await itemGrid(page)).toEqual({ columns: 3, rows: 2 }),
    list: async (page) => expect(await itemGrid(page)).toEqual({ columns: 1, rows: 6 }),
    masonry: async (page) => {
      const { columns, rows } = await itemGrid(page);
      expect([columns, rows > 2]).toEqual([3, true]);
    },
  },
  header: {
    fixed: async (page) => expect(await headerTopAfterScroll(page)).toBe(0),
    static: async (page) => expect(await headerTopAfterScroll(page)).toBe(-200),
    transparent: (page) => expect(first(page, "header")).toHaveCSS("background-color", CLEAR),
  },
  headerAlign: {
    left: async (page) => expect(middle(await box(page, "brand"))).toBeLessThan(WIDTH / 4),
    center: async (page) => expect(middle(await box(page, "brand"))).toBeCloseTo(WIDTH / 2, -1),
  },
  menu: {
    pills: async (page) => {
      await expect(current(page)).not.toHaveCSS("background-color", CLEAR);
      await expect(current(page)).toHaveCSS("border-radius", "31px");
    },
    underline: (page) => expect(current(page)).toHaveCSS("border-bottom-width", "2px"),
    plain: async (page) => {
      await expect(current(page)).toHaveCSS("background-color", CLEAR);
      await expect(current(page)).toHaveCSS("border-bottom-width", "0px");
    },
  },
  sidebar: {
    left: async (page) =>
      expect((await box(page, "menu")).x).toBeLessThan((await box(page, "main")).x),
    right: async (page) =>
      expect((await box(page, "menu")).x).toBeGreaterThan(middle(await box(page, "main"))),
    none: (page) => expect(page.getByRole("banner").getByRole("navigation")).toBeVisible(),
  },
  card: {
    modern: (page) => expect(first(page, "item")).toHaveCSS("border-radius", "11px"),
    classic: (page) => expect(first(page, "item")).toHaveCSS("border-top-width", "4px"),
    minimal: (page) => expect(first(page, "item")).toHaveCSS("background-color", CLEAR),
  },
  footer: {
    simple: async (page) => expect((await box(page, "footer")).height).toBeLessThan(110),
    columns: async (page) => {
      const links = first(page, "footer-group").getByRole("link");
      expect((await links.nth(0).boundingBox())!.x).toBe((await links.nth(1).boundingBox())!.x);
    },
    centered: async (page) => {
      const [start, end] = [await box(page, "footer-group"), await box(page, "footer-group", 2)];
      expect(start.x).toBeCloseTo(WIDTH - end.x - end.width, -1);
    },
  },
};

let partner;
test.beforeAll(async () => void (partner = await furnishedPartner()));

for (const [index, look] of LOOKS.entries()) {
  const { layout, shape, typography } = look;
  test(`options do as their names say: ${Object.values(layout).join(", ")}`, async ({ page }) => {
    await partner.publish({ ...look, layout: { ...layout, hero: null }, brand: { name: "Acme" } });
    await page.setViewportSize({ width: WIDTH, height: 600 });
    await visit(page, partner.url);
    for (const [option, promises] of Object.entries(LAYOUT)) {
      await test.step(option, () => promises[layout[option]]!(page));
    }

    const rem = typography.baseSize;
    const css = (name, property) =>
      first(page, name).evaluate(
        (element, key) => getComputedStyle(element).getPropertyValue(key),
        property,
      );
    const width = WIDTH - 2 * parseFloat(await css("body", "padding-left"));
    expect(width).toBeCloseTo([72, 56, 88][index]! * rem, 0);
    expect(parseFloat(await css("hero-actions", "gap"))).toBeCloseTo(
      [0.75, 0.9, 0.6][index]! * rem,
    );
    expect(await css("hero-art", "box-shadow")).toContain(
      `rgba(0, 0, 0, ${[0.06, 0.16, 0][index]}) 0px 12px`,
    );
    expect(await css("backdrop", "background-image")).toMatch(
      [/^radial-/, /^linear-.*linear-/, /^repeating-linear-/][index]!,
    );
    expect(await css("button", "border-radius")).toBe(`${shape.radius.md}px`);
    expect(await css("hero-art", "border-radius")).toBe(`${shape.radius.xl}px`);
    expect(await css("item-text", "font-size")).toBe(`${rem}px`);
    expect(await css("hero-title", "font-family")).toContain(typography.heading);
    expect(await css("item-text", "font-family")).toContain(typography.body);

    await visit(page, `${partner.url}/guide`);
    await expect(page.locator("code").first()).toHaveCSS(
      "font-family",
      new RegExp(typography.mono),
    );
    await expect(page.locator("code").first()).toHaveCSS("border-radius", `${shape.radius.sm}px`);

    const name = "Donaudampfschifffahrtsgesellschaft & Partner";
    await partner.publish({ brand: { name }, typography: { baseSize: 24 } });
    for (const path of ["/", "/guide", "/sign-in"]) {
      await page.goto(partner.url + path);
      for (const width of [320, 640, 768]) {
        await page.setViewportSize({ width, height: 600 });
        const scrolled = await page.evaluate(() => document.documentElement.scrollWidth);
        expect(scrolled, `${path} at ${width} px`).toBe(width);
      }
    }
  });
}

test("no hero of a preset glares for a black brand in the dark, or outgrows a phone", async ({
  page,
}) => {
  const own = await newPartner({ logo: "black-only.png" });
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  const brand = { name: "Donaudampfschifffahrtsgesellschaft", tagline: "Things, made well." };
  const links = { website: "example.com" };
  for (const hero of ["tiles", "glow", "ribbon", "headline", "bubbles", "crest", "hills"]) {
    await own.publish({ brand, links, layout: { hero } });
    await page.setViewportSize({ width: 1280, height: 800 });
    await page.goto(own.url);
    const pixels = await sharp(await part(page, "hero").screenshot())
      .greyscale()
      .raw()
      .toBuffer();
    expect(pixels.filter((value) => value > 200).length / pixels.length, hero).toBeLessThan(0.12);
    await page.setViewportSize({ width: 320, height: 600 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth), hero).toBe(320);
    await expect(part(page, "hero-art").locator("img:visible")).toHaveCount(1);
  }
});

test("in a grid with pictures, a card without one shows its initial in that place", async ({
  page,
}) => {
  const own = await furnishedPartner();
  await page.goto(own.url);
  const [pictured, plain] = [await box(page, "item-title", 4), await box(page, "item-title", 5)];
  expect(plain.y).toBeCloseTo(pictured.y, 0);
  await expect(part(page, "item").last()).toHaveAttribute("data-initial", "I");

  await page.setViewportSize({ width: 390, height: 800 });
  expect((await box(page, "item-body", 5)).y - (await box(page, "item", 5)).y).toBeLessThan(2);
});

function watchRequests(page: Page) {
  const urls: URL[] = [];
  page.on("request", (request) => urls.push(new URL(request.url())));
  return async (address) => {
    urls.length = 0;
    await visit(page, address);
    await page.evaluate(() => document.fonts.ready);
    const fonts = urls.map(({ pathname }) => pathname).filter((path) => path.endsWith(".woff2"));
    return {
      hosts: [...new Set(urls.map(({ host }) => host))],
      fonts: [...new Set(fonts.map((path) => path.replace(/^.*\/|-[\d.]+\.woff2/g, "")))].sort(),
    };
  };
}

test("a page loads only the fonts that it uses, and nothing from another host", async ({
  page,
}) => {
  const load = watchRequests(page);
  await partner.publish({ typography: LOOKS[0]!.typography });
  const everyPage = ["inter-latin-normal", "lora-latin-normal"];
  expect(await load(partner.url)).toEqual({ hosts: [partner.host], fonts: everyPage });
  expect((await load(`${partner.url}/guide`)).fonts).toContain("fira-code-latin-normal");

  const typography = { heading: "System Serif", body: "System Sans" };
  const plain = await newPartner({ patch: { typography } });
  expect(await load(plain.url)).toEqual({ hosts: [plain.host], fonts: [] });
  await plain.publish({ typography: { stylesheetUrl: `${partner.url}/brand/theme.css` } });
  expect((await load(plain.url)).hosts).toEqual([plain.host, partner.host]);
});

test("an uploaded TTF is the font of the page", async ({ admin: page }) => {
  const own = await newPartner();
  const lora = "node_modules/@fontsource-variable/lora/files/lora-latin-wght-normal.woff2";
  const buffer = Buffer.from(await decompress(readFileSync(lora)));
  const response = await page.request.post(`${STUDIO}/api/studio/partners/${own.slug}/fonts`, {
    headers: { origin: STUDIO },
    multipart: { file: { name: "house.ttf", mimeType: "font/ttf", buffer } },
  });
  const font = { ...(await response.json()), family: "House" };
  await own.publish({ typography: { heading: "House", body: "House", uploads: [font] } });

  expect((await watchRequests(page)(own.url)).fonts).toEqual([font.file]);
  const faces = await page.evaluate(() =>
    [...document.fonts].map(({ family, status }) => [family, status]),
  );
  const otherScripts = Object.values(SCRIPT_FONTS).map(({ family }) => [family, "unloaded"]);
  expect(faces).toEqual([["House", "loaded"], ...otherScripts]);
  await expect(part(page, "hero-title")).toHaveCSS("font-family", /^House/);
});

test("custom CSS outranks ours, stays in its element, and never reaches the studio", async ({
  admin: page,
}) => {
  const customCss = `h1 { color: #ab12cd } body { opacity: 0.5 }
    h1::after { content: "</style><script>window.escaped = true</script>" }`;
  const own = await newPartner({ patch: { customCss } });
  await visit(page, own.url);
  await expect(part(page, "hero-title")).toHaveCSS("color", rgb("#ab12cd"));
  expect(await page.evaluate(() => "escaped" in window)).toBe(false);

  for (const url of [own.editor, `${STUDIO}/partners/${own.slug}/content/new-page`]) {
    await page.goto(url);
    await expect(page.locator("body")).toHaveCSS("opacity", "1");
  }
});

test("custom CSS that sets the brand colour's variable paints buttons too", async ({ page }) => {
  const own = await newPartner({ patch: { customCss: "main { --brand-primary : #ab12cd }" } });
  await visit(page, own.url);
  await expect(page.locator("main [data-part=button]").first()).toHaveCSS(
    "background-color",
    rgb("#ab12cd"),
  );
});
