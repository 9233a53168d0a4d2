import type { Page } from "@playwright/test";
import { addPage, part, visit } from "../support/content";
import { expect, newPartner, rgb, test } from "../support/e2e";
import { signInMember } from "../support/members";

let partner, colors;

test.beforeAll(async () => {
  partner = await newPartner({ logo: "black-only.png" });
  await addPage(partner, { slug: "night", mode: "dark" });
  await addPage(partner, { slug: "cinema", mode: "dark", modeForced: true });
  await partner.publish({ seeds: { primary: "#1463c7" } });
  ({ colors } = JSON.parse((await partner.get("/brand/theme.json")).text));
});

const choose = (page: Page, name) => page.getByRole("button", { name, exact: true }).click();

/** The logo is swapped by Tailwind's `dark:`, so this also shows that the two agree. */
async function expectMode(page: Page, mode) {
  await expect(page.locator("html")).toHaveCSS("color-scheme", mode);
  await expect(page.locator("body")).toHaveCSS("background-color", rgb(colors[mode].background));
  await expect(page.locator("[data-part=logo]:visible")).toHaveAttribute("data-on", mode);
}

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false, colorScheme: "dark" });

  test("the first paint is right, and the switch still works", async ({ page }) => {
    await page.goto(`${partner.url}/nowhere`);
    await expectMode(page, "dark");
    await choose(page, "Light");
    await expectMode(page, "light");
    await expect(page).toHaveURL(`${partner.url}/nowhere`);
    await page.emulateMedia({ colorScheme: "light" });
    await choose(page, "Dark");
    await expectMode(page, "dark");
    await choose(page, "System");
    await expectMode(page, "light");
  });
});

test("it follows the system live, until the visitor chooses", async ({ page }) => {
  await visit(page, partner.url);
  await expectMode(page, "light");
  await page.emulateMedia({ colorScheme: "dark" });
  await expectMode(page, "dark");

  await choose(page, "Light");
  await expectMode(page, "light");
  await expect(page.locator('meta[name=theme-color][media*="dark"]')).toHaveAttribute(
    "content",
    colors.light.surface,
  );
  await page.reload();
  await expectMode(page, "light");
});

test("other tabs follow, except on a page that forces its mode", async ({ page, context }) => {
  const [other, forced] = [await context.newPage(), await context.newPage()];
  await visit(forced, `${partner.url}/cinema`);
  await visit(other, `${partner.url}/night`);
  await visit(page, partner.url);
  await expectMode(other, "dark");

  await choose(page, "Light");
  await expectMode(other, "light");
  await expect(other.getByRole("button", { name: "Light" })).toHaveAttribute(
    "aria-pressed",
    "true",
  );
  await expectMode(forced, "dark");

  await Promise.all([other.reload(), forced.reload()]);
  await expectMode(other, "light");
  await expectMode(forced, "dark");
  await expect(part(forced, "mode-switch")).toHaveCount(0);
});

test("a theme's default gives way to the cookie, and its forced mode does not", async ({
  page,
}) => {
  const own = await newPartner({ patch: { mode: { default: "dark" } } });
  await visit(page, own.url);
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await choose(page, "Light");
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "light");

  await own.publish({ mode: { forced: true } });
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await expect(part(page, "mode-switch")).toHaveCount(0);
});

test("a member's choice follows them to a device without the cookie", async ({ page, context }) => {
  await signInMember(page, partner.url);
  await visit(page, partner.url);
  const stored = page.waitForResponse(`${partner.url}/mode`);
  await choose(page, "Dark");
  await stored;
  await context.clearCookies({ name: "mode" });
  await page.reload();
  await expectMode(page, "dark");
});

/** The parts that start a transition when a button of the switch is pressed by script. */
function transitionsOn(page: Page, name) {
  return page.getByRole("button", { name }).evaluate(async (button: HTMLElement) => {
    const moved = new Set();
    addEventListener("transitionrun", ({ target }) =>
      moved.add((target as HTMLElement).dataset.part),
    );
    button.click();
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    return [...moved].filter(Boolean);
  });
}

test("only the switch's thumb moves, and not even that under reduced motion", async ({ page }) => {
  await visit(page, partner.url);
  expect(await transitionsOn(page, "Dark")).toEqual(["mode-thumb"]);
  await part(page, "mode-thumb").evaluate((thumb) =>
    Promise.all(thumb.getAnimations().map(({ finished }) => finished)),
  );
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await transitionsOn(page, "Light")).toEqual([]);
  await expectMode(page, "light");
});

test("the switch works from the keyboard", async ({ page }) => {
  await visit(page, partner.url);
  await page.getByRole("link", { name: "Cinema" }).focus();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  await expectMode(page, "dark");
  await expect(page.getByRole("button", { name: "Dark" })).toBeFocused();
  await expect(page.getByRole("button", { name: "Dark" })).toHaveCSS("outline-style", "solid");
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Enter");
  await expectMode(page, "light");
});

test("a wish for more contrast gets the high-contrast schemes", async ({ page }) => {
  await page.emulateMedia({ contrast: "more" });
  await visit(page, partner.url);
  for (const [button, mode] of [
    ["Dark", "dark"],
    ["Light", "light"],
  ]) {
    await choose(page, button);
    const { textMuted } = colors[`${mode}HighContrast`];
    expect(textMuted).not.toBe(colors[mode!].textMuted);
    await expect(part(page, "footer")).toHaveCSS("color", rgb(textMuted));
  }
});
