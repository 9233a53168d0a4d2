import type { Page } from "@playwright/test";
import { startApp, tincture } from "../support/app";
import { part, visit } from "../support/content";
import { expect, expectAccessible, rgb, server, test } from "../support/e2e";
import { createDatabase, query } from "../support/postgres";
import { removeFolder, scratchFolder } from "../support/scratch";

test.describe.configure({ mode: "serial" });

// A server of its own, because it starts with no admin and ends with a broken database.
const DATA_DIR = scratchFolder();
let app;
const portal = (slug, path = "/") => `http://${slug}.localhost:${app.port}${path}`;

test.beforeAll(async () => {
  app = await startApp({ DATA_DIR, DATABASE_URL: await createDatabase(server.env.DATABASE_URL) });
});

test.afterAll(async () => {
  await app.stop();
  removeFolder(DATA_DIR);
});

test("first set-up offers the demo partners, and the command then adds nothing", async ({
  page,
}) => {
  await page.goto(/http:\S+setup\S+/.exec(app.output())![0]);
  await page.getByLabel("Email").fill("first@example.com");
  await page.getByLabel("Password").fill("my first password");
  await page.getByLabel("Add four demo partners").check();
  await page.getByRole("button", { name: "Create admin" }).click();
  await page.getByRole("link", { name: "تمور نخلة" }).first().waitFor({ timeout: 80_000 });

  const revisions = () => query(app.env.DATABASE_URL, `SELECT revision FROM "Partner" ORDER BY 1`);
  const before = await revisions();
  const { status, stdout } = await tincture(["demo"], app.env);
  expect([status, stdout.match(/^Skipped/gm)?.length, before.length]).toEqual([0, 4, 4]);
  expect(await revisions()).toEqual(before);
});

/** The worst case: fonts and pictures arrive only once the page has been painted without them. */
async function layoutShift(page: Page, url: string) {
  let release;
  const painted = new Promise((resolve) => (release = resolve));
  await page.route("**/brand/**", (route) => painted.then(() => route.continue()));
  await page.goto(url, { waitUntil: "domcontentloaded" });
  await page.waitForFunction(() => performance.getEntriesByName("first-contentful-paint").length);
  release();
  await page.waitForLoadState();
  await page.unrouteAll({ behavior: "wait" });
  return page.evaluate(async () => {
    await document.fonts.ready;
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type: "layout-shift", buffered: true });
    return observer.takeRecords().reduce((sum, entry) => sum + entry.toJSON().value, 0);
  });
}

for (const width of [1280, 390]) {
  test(`layout shift stays under 0.01 at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    const urls = [
      portal("fernhollow"),
      portal("skerry"),
      portal("voltlane"),
      portal("fernhollow", "/visit"),
    ];
    const shifts: number[] = [];
    for (const url of urls) shifts.push(await layoutShift(page, url));
    console.log(
      `Layout shift at ${width} px: ${shifts.map((shift) => shift.toFixed(4)).join(", ")}`,
    );
    expect(Math.max(...shifts)).toBeLessThan(0.01);
  });
}

test("when the database fails, the error page is the partner's and gives nothing away", async ({
  browser,
}) => {
  // Not the fixture's page, on which any error fails the test.
  const context = await browser.newContext({ reducedMotion: "reduce" });
  const page = await context.newPage();
  const rename = (from, to) =>
    query(app.env.DATABASE_URL, `ALTER TABLE "Page" RENAME ${from} TO ${to}`);
  await visit(page, portal("skerry"));
  await rename("body", "gone");

  const response = (await page.goto(portal("skerry", "/fares")))!;
  expect(response.status()).toBe(500);
  await expect(page.getByRole("heading")).toHaveText("Something went wrong");
  await expect(page).toHaveTitle("Skerry Ferries");
  await expect(part(page, "button")).toHaveCSS("background-color", rgb("#1463c7"));
  const sent = JSON.stringify(response.headers()) + (await response.text());
  expect(sent).not.toMatch(/tincture|prisma|does not exist/i);
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }

  await rename("gone", "body");
  // The page cache remembers a failure for five seconds.
  await expect(async () => {
    const retry = page.getByRole("button", { name: "Try again" });
    if (await retry.isVisible()) await retry.click({ timeout: 1000 });
    await expect(part(page, "article-title")).toHaveText("Fares", { timeout: 1000 });
  }).toPass({ timeout: 20_000 });
  await context.close();
});
