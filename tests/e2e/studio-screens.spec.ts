import type { Page } from "@playwright/test";
import { expect, expectAccessible, newPartner, STUDIO, test } from "../support/e2e";
import { editorOn, openEditor } from "../support/editor";

// Other specs see these screens wide and light, if at all.
test.use({ viewport: { width: 390, height: 800 }, colorScheme: "dark" });

async function expectUsable(page: Page) {
  await expect(page.locator("html")).toHaveJSProperty("scrollWidth", 390);
  const overflow = await page
    .getByRole("dialog")
    .evaluateAll((dialogs) => dialogs.filter((box) => box.scrollWidth > box.clientWidth).length);
  expect(overflow).toBe(0);
  await expectAccessible(page);
}

test("the publishing tools fit a phone and work by keyboard", async ({ admin: page }) => {
  const { button, field } = await openEditor(page, {
    patch: { layout: { headerAlign: "center" } },
  });
  await expect(page.getByText("Version 1 is live")).toBeInViewport();
  await field("Primary colour").fill("teal");
  await expect(page.getByText("Draft saved")).toBeVisible();
  const barsEnd = await page
    .getByRole("tablist")
    .evaluate((tabs) => tabs.getBoundingClientRect().bottom + scrollY);
  expect(barsEnd).toBeLessThan(800 / 5);

  await button("Publish").press("Enter");
  await page.getByRole("radio", { name: "At a set time" }).press("Space");
  const time = page.getByLabel("Date and time");
  await time.fill("2020-01-01T09:00");
  await time.press("Enter");
  await expect(time).toHaveAccessibleDescription("That time has passed.");
  await expectUsable(page);
  await page.keyboard.press("Escape");
  await expect(button("Publish")).toBeFocused();

  await button("More tools").press("Enter");
  await expectUsable(page);
  await button("Theme: default").press("Enter");
  await expectUsable(page);
  await page.keyboard.press("Escape");

  await button("Presets").press("Enter");
  await expectUsable(page);
  await button("Nature").press("Enter");
  await expect(button("Apply to draft")).toBeFocused();
  await button("All presets").press("Enter");
  await expect(button("Nature")).toBeFocused();
  await page.keyboard.press("Escape");

  await button("Share").press("Enter");
  await button("Create link").press("Enter");
  const link = await page.getByLabel("New link").getByRole("code").innerText();
  await expectUsable(page);
  await page.goto(link);
  await expect(page.getByText("This is a draft")).toHaveCSS("text-align", "center");
  await expectUsable(page);
});

test("history and members fit a phone", async ({ admin: page }) => {
  const { editor, slug } = await newPartner({ patch: { layout: { headerAlign: "center" } } });
  await page.goto(`${editor}/history?from=0&to=1`);
  await expect(page.getByRole("list", { name: "Changes" })).toContainText(/Left.*Centre/);
  await expectUsable(page);
  await page.goto(`${STUDIO}/partners/${slug}/members`);
  await expectUsable(page);
  await page.getByRole("button", { name: "Menu" }).click();
  await page.getByRole("menuitemradio", { name: "Light" }).click();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
});

test("the preset editor fits a phone, and asks before its edits are left", async ({
  admin: page,
}) => {
  await page.goto(`${STUDIO}/admin/presets/elegant`);
  const { field, ready } = editorOn(page);
  await ready();
  await field("Primary colour").fill("teal");
  await expect(page.getByText("Unsaved changes")).toBeVisible();
  await expectUsable(page);

  const home = page.getByRole("link", { name: "Tincture" });
  page.once("dialog", (question) => question.dismiss());
  await home.click();
  await expect(page.getByText("Unsaved changes")).toBeVisible();
  page.once("dialog", (question) => question.accept());
  await home.click();
  await expect(page).toHaveURL(`${STUDIO}/`);
});
