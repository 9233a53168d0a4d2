import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { addPage, furnishedPartner, part, visit } from "../support/content";
import { expect, newPartner, STUDIO, test } from "../support/e2e";
import { signInMember } from "../support/members";

let partner;
test.beforeAll(async () => {
  partner = await furnishedPartner({ seo: { titleTemplate: "%s | Acme Ltd" } });
});

test("a page has its title, description, canonical URL, card, icons and place in the sitemap", async ({
  page,
}) => {
  await page.goto(`${partner.url}/Guide`);
  await expect(page).toHaveTitle("Guide | Acme Ltd");
  await expect(page.locator("meta[name=description]")).toHaveAttribute("content", "About guide");
  await expect(page.locator("link[rel=canonical]")).toHaveAttribute("href", `${partner.url}/guide`);
  await expect(page.getByRole("link", { name: "Guide" })).toHaveAttribute("aria-current", "page");

  const manifest = JSON.parse((await partner.get("/manifest.webmanifest")).text);
  const card = await page.locator('meta[property="og:image"]').getAttribute("content");
  const icon = await page.locator("link[rel=icon]").getAttribute("href");
  for (const path of [card!.replace(partner.url, ""), icon, manifest.icons[0].src]) {
    expect((await partner.get(path)).headers["content-type"], path).toMatch(/^image\//);
  }
  expect((await partner.get("/robots.txt")).text).toContain(`${partner.url}/sitemap.xml`);
  expect((await partner.get("/sitemap.xml")).text.match(/(?<=<loc>)[^<]+/g)).toEqual([
    `${partner.url}/`,
    `${partner.url}/guide`,
  ]);
});

test("a members-only text is sent to members alone, before and after one has read it", async ({
  page,
}) => {
  async function expectWithheld() {
    for (const path of [
      "/prices",
      "/PRICES",
      "/pages/prices",
      "/members-only/prices",
      "/",
      "/guide",
    ]) {
      for (const headers of [{}, { rsc: "1" }]) {
        const { text } = await partner.get(path, headers);
        expect(text, path).not.toMatch(/Wholesale|About prices/);
      }
    }
  }
  await expectWithheld();
  expect((await partner.get("/prices")).headers.location).toContain("/sign-in?next=%2Fprices");
  await page.goto(`${partner.url}/prices`);
  await expect(part(page, "notice")).toHaveText("“Prices” is for members. Sign in to read it.");
  expect((await partner.get("/sign-in?next=%2Fguide")).text).not.toContain("is for members");

  await signInMember(page, partner.url);
  const response = await visit(page, `${partner.url}/prices`);
  await expect(part(page, "prose")).toHaveText("Wholesale is £7.");
  expect(response.headers()["cache-control"]).toContain("no-store");
  await expectWithheld();
});

test("two partners' pages of one address stay apart, and HTML in them is only text", async ({
  page,
}) => {
  const other = await newPartner({ name: "Globex" });
  const html = `<img src="${partner.url}/x" onerror="window.ran = true">`;
  const body = `${html}\n\n[Press](javascript:window.ran=true) ![Chart](${partner.url}/favicon.ico)`;
  await addPage(other, { slug: "guide", body });
  await other.publish();
  await partner.get("/guide");

  const hosts = new Set();
  page.on("request", (request) => hosts.add(new URL(request.url()).host));
  await visit(page, `${other.url}/guide`);
  await page.getByText("Press").click();
  await expect(part(page, "prose")).toHaveText(`${html} Press Chart`);
  expect(await page.evaluate(() => "ran" in window)).toBe(false);
  expect([...hosts]).toEqual([other.host]);
  expect((await partner.get("/guide")).text).not.toMatch(/Globex|Chart/);
});

test("nothing that a visitor is sent names us", async ({ page, context }) => {
  const paths = new Set([
    "/manifest.webmanifest",
    "/robots.txt",
    "/sitemap.xml",
    "/brand/theme.css",
    "/brand/theme.json",
    "/brand/nothing",
    "/brand/assets/x",
    "/mode",
    "/api/health",
  ]);
  page.on("request", (request) => paths.add(request.url().replace(partner.url, "")));
  await signInMember(page, partner.url);
  for (const path of ["/guide", "/prices", "/account", "/nowhere"])
    await visit(page, partner.url + path);

  const cookies = await context.cookies();
  const cookie = cookies.map(({ name, value }) => `${name}=${value}`).join("; ");
  expect(cookies.map(({ name }) => name).join()).not.toMatch(/tincture|authjs/i);
  for (const path of paths) {
    const { headers, text } = await partner.get(path, { cookie });
    expect(
      /tincture|x-powered-by/i.exec(path + JSON.stringify(headers) + text)?.[0],
      path,
    ).toBeUndefined();
  }
});

test("a page with React adds under 15 KB of gzipped JavaScript to Next's own", async () => {
  const { rootMainFiles, polyfillFiles } = JSON.parse(
    readFileSync(".next/build-manifest.json", "utf8"),
  );
  for (const path of ["/sign-in", "/sign-in/confirm"]) {
    const scripts = new Set<string>(
      (await partner.get(path)).text.match(/static\/chunks\/[\w.~-]+\.js/g),
    );
    const added = [...scripts].filter(
      (file) => ![...rootMainFiles, ...polyfillFiles].includes(file),
    );
    const bytes = added.reduce(
      (sum, file) => sum + gzipSync(readFileSync(`.next/${file}`)).length,
      0,
    );
    console.log(`JavaScript added by ${path}: ${bytes} bytes`);
    expect(bytes).toBeGreaterThan(0);
    expect(bytes).toBeLessThan(15_000);
  }
});

test("the preview and the live page have the same markup", async ({ admin: page }) => {
  const markup = async (url) => {
    await page.goto(url);
    const html = await part(page, "main").innerHTML();
    return html.replaceAll(`/preview/${partner.slug}`, "");
  };
  expect(await markup(`${STUDIO}/preview/${partner.slug}/default`)).toBe(await markup(partner.url));
});
