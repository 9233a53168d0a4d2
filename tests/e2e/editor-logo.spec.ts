import { api, expect, expectAccessible, test } from "../support/e2e";
import { editorOn, openEditor } from "../support/editor";

const WORDMARK = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 300 60">
  <text y="45" font-size="50" font-family="sans-serif" fill="#1864ab">Harbour</text></svg>`;

test("the dark logo is chosen and the mark cropped, and both follow the next logo", async ({
  admin: page,
}) => {
  const { button, tab, upload, saved, draft, partner } = await openEditor(page, {
    logo: "logo.pdf",
  });
  const before = (await draft()).brand;
  await tab("Images");
  await button("Choose the logo on dark").click();
  await expect(button("Automatic")).toHaveAttribute("aria-pressed", "true");
  await expectAccessible(page);
  await button("All white").click();

  await button("Crop the mark from the logo").click();
  const frame = page.getByRole("dialog").getByRole("group");
  for (let step = 0; step < 12; step++) await frame.press("Shift+ArrowRight");
  await expectAccessible(page);
  await button("Use as the mark").click();
  await expect.poll(async () => (await draft()).brand.mark).not.toBe(before.mark);
  await saved();
  const chosen = (await draft()).brand;

  await tab("Start");
  await upload("illustrator.svg");
  await expect.poll(async () => (await draft()).brand.logo).not.toBe(chosen.logo);
  expect(Object.values((await draft()).brand)).not.toContain(chosen.logoDark);
  expect(Object.values((await draft()).brand)).not.toContain(chosen.mark);

  await api("PATCH", `${partner.theme}/draft`, { brand: before });
  const white = await api("POST", `${partner.theme}/logo/dark`, { style: "white" });
  expect(white.body.brand.logoDark).toBe(chosen.logoDark);
  const crop = { left: 0.5, top: 0, width: 0.5, height: 1 };
  const cropped = await api("POST", `${partner.theme}/logo/mark`, crop);
  expect([cropped.status, cropped.body.brand.mark === before.mark]).toEqual([200, false]);
});

test("a wordmark is shown in the hero, at the chosen size and with the name if asked", async ({
  admin: page,
}) => {
  const { tab, choose, preview } = await openEditor(page);
  const file = { name: "logo.svg", mimeType: "image/svg+xml", buffer: Buffer.from(WORDMARK) };
  await page.getByLabel("Logo", { exact: true }).setInputFiles(file);
  await expect(page.getByText("Export it with text as outlines")).toBeVisible();

  const header = preview.locator("[data-part=header]");
  const logo = header.locator("[data-part=logo]").first();
  const art = preview.locator("[data-part=hero-art]");
  await expect(art.locator("img:visible")).toHaveAttribute(
    "src",
    (await logo.getAttribute("src"))!,
  );
  await expect(art).toHaveText("");
  await expect(header.locator("[data-part=brand-name]")).toHaveCount(0);

  await tab("Images");
  await choose("Name beside the logo", "Shown");
  await expect(header.locator("[data-part=brand-name]")).toBeVisible();
  await expect(logo).toHaveCSS("height", "36px");
  await choose("Logo size", "Large");
  await expect(logo).toHaveCSS("height", "52px");

  await editorOn(page).uploadPicture("Replace: Logo on light", {
    ...file,
    buffer: Buffer.from('<svg viewBox="0 0 9 9"><circle cx="4" cy="4" r="4" fill="teal"/></svg>'),
  });
  await choose("Name beside the logo", "Hidden");
  await expect(logo).toHaveAttribute("width", "240");
  await expect(header.locator("[data-part=brand-name]")).toHaveCount(0);
});
