import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import tailwind4 from "@tailwindcss/postcss";
import postcss from "postcss";
import tailwind3 from "tailwindcss3";
import { hostedFaces } from "@/lib/server/fonts/hosted-fonts";
import { api, test as base, expect, newPartner, rgb, server, STUDIO } from "../support/e2e";
import { fileForm, send } from "../support/http";
import { startReceiver } from "../support/receiver";

/** `open` shows some HTML from another origin, where a font stylesheet is served too. */
const test = base.extend<{ app: { url: string; open: (html: string) => Promise<unknown> } }>({
  app: async ({ page }, use) => {
    let shown = "";
    const { url, stop } = await startReceiver((response, { path }) => {
      const isCss = path === "/fonts.css";
      response.setHeader("content-type", isCss ? "text/css" : "text/html");
      response.end(
        isCss
          ? `@font-face{font-family:Outside;src:url(${STUDIO}${hostedFaces("Outfit").find((face) => face.isEssential)!.path})}`
          : shown,
      );
    });
    await use({ url, open: (html) => ((shown = `<!doctype html>${html}`), page.goto(url)) });
    await stop();
  },
});

const link = (href: string) => `<link rel="stylesheet" href="${href}">`;

const PLAIN = `<style>
    body { background: var(--brand-background); font-family: var(--brand-font-body) }
    h1 { font-family: var(--brand-font-heading) }
    code { font-family: var(--brand-font-mono) }
    button { background: var(--brand-primary) }
  </style><h1>Orders</h1><p>Number <code>7</code></p><button>Pay</button>`;

function loadedFonts(page: Page) {
  return page.evaluate(() =>
    [
      ...new Set(
        [...document.fonts].filter(({ status }) => status === "loaded").map(({ family }) => family),
      ),
    ].sort(),
  );
}

async function brandOf(partner) {
  return JSON.parse((await partner.get("/brand/theme.json")).text);
}

test("one link brands a plain page on another origin, fonts included, and follows a publish", async ({
  page,
  app,
}) => {
  const acme = await newPartner();
  const file = readFileSync(hostedFaces("Fraunces").find((face) => face.isEssential)!.source);
  const { body: font } = await api(
    "POST",
    `/partners/${acme.slug}/fonts`,
    fileForm(file, "own.woff2"),
  );
  const typography = {
    heading: "Own",
    body: "Lora",
    mono: "Outside",
    uploads: [{ ...font, family: "Own" }],
    stylesheetUrl: `${app.url}/fonts.css`,
  };

  for (const address of [`${acme.url}/brand`, `${STUDIO}/brand/partners/${acme.slug}`]) {
    await acme.publish({ seeds: { primary: "#0b7285" }, typography });
    await api("PATCH", `${acme.theme}/draft`, { seeds: { primary: "#c2255c" } });
    await app.open(link(`${address}/theme.css`) + PLAIN);
    await expect(page.getByRole("button")).toHaveCSS("background-color", rgb("#0b7285"));
    await expect.poll(() => loadedFonts(page)).toEqual(["Lora", "Outside", "Own"]);
    await acme.publish();
    await page.goto(app.url);
    await expect(page.getByRole("button")).toHaveCSS("background-color", rgb("#c2255c"));
  }
});

test("the mode is the page's data-theme, else the partner's default, else the system's", async ({
  page,
  app,
}) => {
  const acme = await newPartner();
  const { colors } = await brandOf(acme);
  const cases = [
    ["system", "", "dark", "dark"],
    ["system", "light", "dark", "light"],
    ["light", "", "dark", "light"],
    ["dark", "", "light", "dark"],
    ["dark", "light", "dark", "light"],
    ["dark", "system", "light", "light"],
  ] as const;
  for (const [preferred, attribute, colorScheme, expected] of cases) {
    await acme.publish({ mode: { default: preferred } });
    await page.emulateMedia({ colorScheme });
    await app.open(
      `<html ${attribute && `data-theme="${attribute}"`}>${link(`${acme.url}/brand/theme.css`)}${PLAIN}`,
    );
    await expect(page.locator("body")).toHaveCSS(
      "background-color",
      rgb(colors[expected].background),
    );
  }
});

test("a script on another origin reads the JSON, its ETag and its logos, and revalidates", async ({
  page,
  app,
}) => {
  const acme = await newPartner({
    logo: "app-icon.png",
    patch: { links: { website: "acme.example" } },
  });
  await app.open("");
  for (const address of [
    `${acme.url}/brand`,
    `${STUDIO}/brand/partners/${acme.slug}`,
    `${STUDIO}/brand/domains/${acme.host}`,
  ]) {
    const seen = await page.evaluate(async (url) => {
      const response = await fetch(url);
      const { name, links, logos } = await response.json();
      const again = await fetch(url, {
        headers: { "if-none-match": response.headers.get("etag")! },
      });
      const images = await Promise.all(Object.values<string>(logos).map((logo) => fetch(logo)));
      const isOwnHost = images.every((image) => new URL(image.url).host === new URL(url).host);
      return {
        name,
        website: links.website,
        again: again.status,
        images: images.map(({ status }) => status),
        isOwnHost,
      };
    }, `${address}/theme.json`);
    expect(seen).toEqual({
      name: "Acme",
      website: "https://acme.example/",
      again: 304,
      images: Array(5).fill(200),
      isOwnHost: true,
    });
  }
});

test("a suspended partner's files are gone from both hosts until it is resumed", async () => {
  const acme = await newPartner();
  const statuses = () =>
    Promise.all(
      ["theme.css", "shadcn.css", "theme.json"]
        .flatMap((file) => [
          acme.get(`/brand/${file}`),
          send(server.port, "localhost", `/brand/partners/${acme.slug}/${file}`),
        ])
        .map(async (response) => (await response).status),
    );
  await api("POST", `/partners/${acme.slug}/suspend`);
  expect(await statuses()).toEqual(Array(6).fill(404));
  await api("POST", `/partners/${acme.slug}/resume`);
  expect(await statuses()).toEqual(Array(6).fill(200));
});

const BUTTON = `<body class="font-sans"><button class="bg-primary text-primary-foreground rounded-md">Pay</button>`;
const channels = ["background", "primary", "primary-foreground"].map((name) => [
  name,
  `hsl(var(--${name}))`,
]);
const SHADCN = {
  4: () => tailwind4({ optimize: false }),
  3: () =>
    tailwind3({
      content: [{ raw: `dark ${BUTTON}` }],
      theme: {
        extend: {
          colors: Object.fromEntries(channels),
          borderRadius: { md: "calc(var(--radius) - 2px)" },
        },
      },
    }),
};

for (const [version, plugin] of Object.entries(SHADCN)) {
  test(`shadcn.css brands an unmodified app on Tailwind ${version}, even from before its stylesheet`, async ({
    page,
    app,
  }) => {
    const acme = await newPartner({
      patch: {
        seeds: { primary: "#1b3a8c" },
        typography: { body: "Lora" },
        shape: { radius: { md: 16 } },
      },
    });
    const { colors } = await brandOf(acme);
    const from = join(import.meta.dirname, `../fixtures/shadcn/tailwind-${version}.css`);
    const { css } = await postcss(plugin()).process(readFileSync(from), { from });
    const head = `${link(`${acme.url}/brand/shadcn.css${version === "3" ? "?tailwind=3" : ""}`)}<style>${css}</style>`;

    for (const [mode, contrast, scheme] of [
      ["light", null, "light"],
      ["dark", null, "dark"],
      ["dark", "more", "darkHighContrast"],
    ] as const) {
      await page.emulateMedia({ contrast });
      await app.open(`<html class="${mode}">${head}${BUTTON}`);
      await expect(page.locator("body")).toHaveCSS(
        "background-color",
        rgb(colors[scheme].background),
      );
      await expect(page.getByRole("button")).toHaveCSS(
        "background-color",
        rgb(colors[scheme].action),
      );
      await expect(page.getByRole("button")).toHaveCSS("color", rgb(colors[scheme].textOnAction));
    }
    await expect(page.getByRole("button")).toHaveCSS(
      "border-radius",
      version === "3" ? "18px" : "16px",
    );
    await expect.poll(() => loadedFonts(page)).toEqual(["Lora"]);
  });
}
