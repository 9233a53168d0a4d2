import { resolveTheme } from "@/lib/theme/resolve";
import { expect, newPartner, rgb, STUDIO, test } from "../support/e2e";
import * as pages from "../support/library-pages";
import { contrastFaults, hoverAndFocusAll, paintedIn } from "../support/paint";
import { startReceiver } from "../support/receiver";
import { installLibraries } from "../support/recipes";

const BRANDS = { yellow: "#ffd400", black: "#000000", orange: "#e8590c" };
const BOOTSTRAP = { own: ["#0d6efd"], button: ".btn-primary" };
const SHADCN = { own: ["#2563eb"], button: "button.bg-primary" };

interface Library {
  prepare: () => pages.Render | Promise<pages.Render>;
  /** Its own brand colours. */
  own: string[];
  button: string;
  /** Roles by selector, where the library's colour is too near a status colour to tell by hue. */
  fills?: Record<string, string>;
  /** Text that a template makes too faint in classes of its own, with or without a brand. */
  faint?: string;
}

const LIBRARIES: Record<string, Library> = {
  "Bootstrap 5.3": { ...BOOTSTRAP, prepare: () => pages.packaged("bootstrap") },
  "Bootstrap 5.2": { ...BOOTSTRAP, prepare: () => pages.packaged("bootstrap52") },
  "Bootstrap compiled in purple": {
    ...BOOTSTRAP,
    own: ["#9c27b0", "#0d6efd"],
    prepare: () => pages.sassBuild("#9c27b0"),
  },
  "the template SB Admin": {
    ...BOOTSTRAP,
    prepare: pages.sbAdmin,
    faint: ".sb-sidenav-menu-heading, .sb-sidenav-footer",
  },
  daisyUI: {
    own: ["#422ad5"],
    fills: { ".btn-secondary": "secondary", ".btn-accent": "accent" },
    button: ".btn-primary",
    prepare: pages.daisyui,
  },
  "Material UI": {
    own: ["#1976d2", "#9c27b0"],
    button: ".MuiButton-contained",
    prepare: () => pages.reactApp("mui"),
  },
  "Ant Design": {
    own: ["#1677ff"],
    button: ".ant-btn-primary",
    prepare: () => pages.reactApp("antd"),
  },
  "shadcn/ui, linked": { ...SHADCN, prepare: pages.shadcnLinked },
  "shadcn/ui, added by its command": { ...SHADCN, prepare: pages.shadcnAdded },
};

const partners: { name: string; brand: string; colors }[] = [];
let shown = "";
let app: Awaited<ReturnType<typeof startReceiver>>;

test.describe.configure({ mode: "parallel" });
test.use({ viewport: { width: 1200, height: 1500 }, contextOptions: { reducedMotion: "reduce" } });

test.beforeAll(installLibraries);

test.beforeAll(async () => {
  app = await startReceiver((response) =>
    response.setHeader("content-type", "text/html").end(shown),
  );
  for (const [name, primary] of Object.entries(BRANDS)) {
    const patch = { seeds: { primary }, typography: { body: "Lora" } };
    const { slug } = await newPartner({ patch });
    const { colors } = resolveTheme(patch);
    partners.push({ name, brand: `${STUDIO}/brand/partners/${slug}`, colors });
  }
});

test.afterAll(() => app.stop());

for (const [library, { own, button, prepare, fills = {}, faint }] of Object.entries(LIBRARIES)) {
  test(`${library} wears a yellow, a black and an orange brand`, async ({ page }) => {
    const render = await prepare();
    const main = page.locator(button).first();
    async function open(brand: string, mode: pages.PageMode) {
      shown = await render(brand, mode);
      await page.goto(app.url);
    }

    for (const { name, brand, colors } of partners) {
      for (const mode of ["light", "dark"] as const) {
        await test.step(`${name}, ${mode}`, async () => {
          await page.emulateMedia({ colorScheme: mode === "light" ? "dark" : "light" });
          await open(brand, mode);
          await expect(main).toHaveCSS("background-color", rgb(colors[mode].action));
          await expect(main).toHaveCSS("color", rgb(colors[mode].textOnAction));
          await expect(main).toHaveCSS("font-family", /^Lora/);
          for (const [selector, role] of Object.entries(fills)) {
            await expect(page.locator(selector).first()).toHaveCSS(
              "background-color",
              rgb(colors[mode][role]),
            );
          }
          expect.soft(await paintedIn(page, own)).toEqual([]);
          expect.soft(await contrastFaults(page, faint)).toEqual([]);
          // What is left of the library is the same under any brand.
          if (name !== "yellow") return;
          const release = await hoverAndFocusAll(page);
          expect.soft(await paintedIn(page, own)).toEqual([]);
          await release();
        });
      }
    }

    const { brand, colors } = partners.find(({ name }) => name === "black")!;
    await open(brand, "system");
    for (const colorScheme of ["dark", "light"] as const) {
      await page.emulateMedia({ colorScheme });
      await expect(main).toHaveCSS("background-color", rgb(colors[colorScheme].action));
    }
    expect(await page.evaluate(async () => (await document.fonts.load("1em Lora")).length)).toBe(1);
  });
}

test("the checks find what a library shows without the brand's file", async ({ page }) => {
  shown = (await pages.packaged("bootstrap")("", "light")).replace(/<link[^>]*>/, "");
  await page.goto(app.url);
  expect((await paintedIn(page, BOOTSTRAP.own)).join()).toMatch(/form-range/);
  expect((await contrastFaults(page)).join()).toMatch(/text-warning/);
});
