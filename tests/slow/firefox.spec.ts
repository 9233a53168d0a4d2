import type { Browser, ElementHandle, Frame, Page } from "puppeteer-core";
import sharp from "sharp";
import { layout } from "@/lib/theme/document/groups";
import { addPage, part } from "../support/content";
import { buttonFill, expect, newPartner, server, STUDIO, test } from "../support/e2e";
import { launchFirefox } from "../support/firefox";
import { logoPath } from "../support/logos";

const viewport = { width: 1280, height: 800 };
const HEROES = layout.unwrap().shape.hero.unwrap().options;

let firefox: Browser;
test.use({ viewport });
test.beforeAll(async () => void (firefox = await launchFirefox(viewport)));
test.afterAll(() => firefox.close());

function press(page: Page, name: string) {
  const named = `//button[normalize-space()="${name}" or @aria-label="${name}"]`;
  return page.locator(`xpath/${named}`).click();
}

function style(page: Page | Frame, selector: string, property: string) {
  return page.evaluate(
    (selector, property) => {
      const element = document.querySelector(selector);
      return element && getComputedStyle(element).getPropertyValue(property);
    },
    selector,
    property,
  );
}

test("in Firefox, a logo is uploaded, previewed and published, and the mode switches", async () => {
  const partner = await newPartner();
  const page = await firefox.newPage();
  const faults: string[] = [];
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await page.evaluateOnNewDocument(() =>
    addEventListener("securitypolicyviolation", ({ blockedURI, sourceFile }) =>
      console.error(`Blocked ${blockedURI} in ${sourceFile}`),
    ),
  );

  await page.goto(`${STUDIO}/sign-in`);
  await page.waitForSelector("next-route-announcer");
  await page.type("[name=email]", server.admin.email);
  await page.type("[name=password]", server.admin.password);
  await press(page, "Sign in");
  await page.waitForSelector('a[href="/admin/presets"]');

  await page.goto(partner.editor);
  const frame = await page.waitForSelector('iframe[title="Portal preview"]');
  await page.waitForSelector('[aria-label="Loading the preview"]', { hidden: true });
  const preview = await frame!.contentFrame();
  const fill = (on) => style(on, "[data-part=hero-actions] a", "background-color");
  const input = (await page.$("input[aria-label=Logo]")) as ElementHandle<HTMLInputElement>;
  await input.uploadFile(logoPath("app-icon.png"));
  await expect.poll(() => fill(preview)).toBe(buttonFill("#0ca678"));
  await press(page, "Publish");
  await press(page, "Publish now");
  await expect.poll(async () => (await partner.get()).text).toContain('data-part="logo"');

  await page.goto(partner.url);
  expect(await fill(page)).toBe(buttonFill("#0ca678"));
  await page.click("[data-part=mode-switch] [value=dark]");
  await expect.poll(() => style(page, "html", "color-scheme")).toBe("dark");
  await page.reload();
  expect(await style(page, "html", "color-scheme")).toBe("dark");
  expect(faults).toEqual([]);
  await page.close();
});

test("Firefox draws every hero as Chromium does, and opens the menu's More", async ({ page }) => {
  const partner = await newPartner({ logo: "app-icon.png" });
  const other = await firefox.newPage();
  for (const hero of HEROES) {
    await partner.publish({ layout: { hero } });
    for (const on of [page, other]) {
      await on.goto(partner.url);
      await on.evaluate("document.fonts.ready.then(() => null)");
    }
    const clip = (await part(page, "hero").boundingBox())!;
    // So small that the two browsers' ways of smoothing letters do not count.
    const [ours, theirs] = await Promise.all(
      [await page.screenshot({ clip }), await other.screenshot({ clip })].map((shot) =>
        sharp(shot).resize(64, 24, { fit: "fill" }).removeAlpha().raw().toBuffer(),
      ),
    );
    const gap = ours.reduce((sum, value, at) => sum + Math.abs(value - theirs[at]), 0);
    expect.soft(gap / ours.length, `${hero}: mean difference, out of 255`).toBeLessThan(2);
  }

  for (const n of [1, 2, 3, 4, 5]) await addPage(partner, { slug: `a-rather-long-title-${n}` });
  await partner.publish({ brand: { tagline: "Five pages." } });
  await other.goto(partner.url);
  await press(other, "More");
  await other.click("[data-part=menu-overflow] li:last-child a");
  await expect.poll(() => other.url()).toBe(`${partner.url}/a-rather-long-title-5`);
});
