import type { Page } from "@playwright/test";
import { expect, newPartner, STUDIO, test } from "../support/e2e";
import { send } from "../support/http";
import { signInMember } from "../support/members";
import { startOwnServer } from "../support/installation";

const FALLBACK = `${STUDIO}/sign-in`;
let app, host;
const at = (path) => `http://${host}${path}`;
const titleOf = ({ text }) => /<title>(.*?)<\/title>/.exec(text)?.[1];

test.beforeAll(async () => {
  app = await startOwnServer({
    PARTNER_PATH_PREFIX: "/t",
    PARTNER_HEADER: "X-Tenant",
    PARTNER_QUERY_PARAM: "tenant",
    UNKNOWN_HOST_URL: FALLBACK,
    SKIP_PATHS: "/icon.svg, /.well-known",
  });
  host = `localhost:${app.port}`;
  await app.addPartner("acme", "Acme", { typography: { heading: "Lora", body: "Manrope" } });
  await app.addPartner("globex", "Globex");
  await app.sql(`
    INSERT INTO "Page" (id, "partnerId", position, slug, title, description, body, "inMenu",
      "membersOnly", "modeForced", "updatedAt", "formerSlugs")
    SELECT id, id, 0, 'about', 'About', '', '[Join us](/sign-in?from=about#form)', true,
      false, false, now(), '{story}'
    FROM "Partner"`);
});

test.afterAll(() => app?.stop());

/** How each setting names acme, and how to tell that a URL still does. */
const WAYS = {
  "a path prefix": { url: (path) => `/t/acme${path}`, within: /^\/t\/acme([/?#]|$)/ },
  "a query parameter": { url: (path) => `${path || "/"}?tenant=acme`, within: /[?&]tenant=acme\b/ },
  "a header": { url: (path) => path || "/", within: /^\//, headers: { "x-tenant": "acme" } },
};

/** Every URL in the page that is not one of Next's own files or a place on the page itself. */
function ownUrls(page: Page) {
  return page
    .locator("[href], [src], form[action]")
    .evaluateAll((elements) =>
      elements
        .map(
          (each) =>
            each.getAttribute("href") ??
            each.getAttribute("src") ??
            each.getAttribute("action") ??
            "",
        )
        .filter((url) => url.startsWith("/") && !url.startsWith("/_next/")),
    );
}

for (const [name, way] of Object.entries(WAYS)) {
  test.describe(`found by ${name}`, () => {
    const extraHTTPHeaders = "headers" in way ? way.headers : {};
    test.use({ extraHTTPHeaders });

    test("links, logo, fonts and a member's visit stay within the partner", async ({ page }) => {
      const failed: string[] = [];
      page.on("response", (each) => each.status() >= 400 && failed.push(each.url()));
      async function expectWithin() {
        await expect(page).toHaveTitle(/Acme/);
        const urls = await ownUrls(page);
        expect(urls.length).toBeGreaterThan(3);
        for (const url of urls) expect(url).toMatch(way.within);
      }

      await page.goto(at(way.url("")));
      await expectWithin();
      const logo = page.locator("[data-part=logo]:visible").first();
      await expect(logo).not.toHaveJSProperty("naturalWidth", 0);
      const fonts = await page.evaluate(async () =>
        [...(await document.fonts.ready)].filter((f) => f.status === "loaded").map((f) => f.family),
      );
      expect(fonts.join()).toMatch(/lora/i);
      const manifestUrl = await page.locator("link[rel=manifest]").getAttribute("href");
      const manifest = await page.evaluate(async (url) => (await fetch(url!)).json(), manifestUrl);
      for (const url of [manifest.start_url, ...manifest.icons.map(({ src }) => src)]) {
        expect(url).toMatch(way.within);
      }

      await page.getByRole("link", { name: "About" }).first().click();
      await expect(page.getByRole("link", { name: "Join us" })).toBeVisible();
      await expectWithin();

      await signInMember(page, at(way.url("")));
      await page.getByRole("link", { name: "Account", exact: true }).click();
      await page.getByLabel("Name").fill("Zoë");
      await page.getByRole("button", { name: "Save" }).click();
      await expect(page.getByText("Saved.")).toBeVisible();
      const saved = page.waitForResponse(/\/mode\b/);
      await page.getByRole("button", { name: "Dark" }).click();
      expect((await saved).status()).toBe(303);
      await page.reload();
      await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
      await expectWithin();

      await page.getByRole("button", { name: "Sign out", exact: true }).click();
      await expect(page.getByRole("link", { name: "Sign in", exact: true })).toBeVisible();
      await expectWithin();
      expect(failed).toEqual([]);

      expect((await page.goto(at(way.url("/nothing"))))!.status()).toBe(404);
      await expectWithin();
    });

    test("a page's old address leads to its new one", async () => {
      // The page cache answers a GET, and middleware any other method.
      for (const method of ["GET", "POST"]) {
        const options = { method, headers: extraHTTPHeaders };
        expect(await send(app.port, host, way.url("/story"), options)).toMatchObject({
          status: 308,
          headers: { location: way.url("/about") },
        });
      }
    });

    test.describe("without JavaScript", () => {
      test.use({ javaScriptEnabled: false });

      test("the mode switch returns to the partner's page", async ({ page }) => {
        await page.goto(at(way.url("/sign-in")));
        await page.getByRole("button", { name: "Dark" }).click();
        await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
        await expect(page).toHaveURL(at(way.url("/sign-in")));
        await expect(page).toHaveTitle(/Acme/);
      });
    });
  });
}

test("on a shared host, a member of one partner is nobody to another or to the studio", async ({
  page,
}) => {
  await signInMember(page, at("/t/acme"));
  await page.goto(at("/t/globex/account"));
  await expect(page).toHaveURL(/\/t\/globex\/sign-in/);
  await expect(page).toHaveTitle(/Globex/);
  await page.goto(at("/partners/acme/domains"));
  await expect(page).toHaveURL(new RegExp(`^${at("/(sign-in|setup)")}`));
  await page.goto(at("/account?tenant=acme"));
  await expect(page.getByRole("heading", { name: "Your account" })).toBeVisible();
});

test("a prefix beats a header, which beats a parameter, and a partner's host beats all", async () => {
  const title = async (to, path, tenant) =>
    titleOf(await send(app.port, to, path, { headers: { "x-tenant": tenant } }));
  expect(await title(host, "/t/Acme?tenant=globex", "globex")).toBe("Acme");
  expect(await title(host, "/?tenant=acme", "globex")).toBe("Globex");
  expect(await title(`acme.${host}`, "/?tenant=globex", "globex")).toBe("Acme");
});

test("none of them works where it is not set", async ({ page }) => {
  const { slug } = await newPartner();
  await page.setExtraHTTPHeaders({ "x-tenant": slug });
  for (const path of [`/t/${slug}`, `/sign-in?tenant=${slug}`]) {
    await page.goto(STUDIO + path);
    await expect(page).not.toHaveTitle(/Acme/);
  }
});

test("unknown and suspended partners lead to the fallback URL", async ({ page }) => {
  await app.addPartner("paused", "Paused");
  await app.sql(`UPDATE "Partner" SET "suspendedAt" = now() WHERE slug = 'paused'`);
  const unknown = [`http://nobody.${host}/a`, at("/t/nobody"), at("/?tenant=nobody")];
  for (const url of [...unknown, `http://paused.${host}`]) {
    await page.goto(url);
    await expect(page).toHaveURL(FALLBACK);
  }
  expect((await send(app.port, host, "/api/tls/allow?domain=nobody.localhost")).status).toBe(404);
});

test("a skipped path is served on every host, and its neighbours are not", async ({ page }) => {
  for (const each of [`acme.${host}`, `nobody.${host}`]) {
    const { headers } = await send(app.port, each, "/icon.svg");
    expect(headers["content-type"]).toBe("image/svg+xml");
  }
  await page.goto(`http://acme.${host}/icon.svgz`);
  await expect(page).toHaveTitle(/Acme/);
  expect(await send(app.port, `acme.${host}`, "/.well-known/../sign-in")).toMatchObject({
    text: expect.not.stringMatching(/tincture/i),
  });
  expect(await send(app.port, `acme.${host}`, "/.well-known/nothing")).toMatchObject({
    status: 404,
    text: expect.not.stringMatching(/tincture/i),
  });
});
