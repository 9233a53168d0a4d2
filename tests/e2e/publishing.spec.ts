import { api, buttonFill, expect, expectAccessible, rgb, sql, STUDIO, test } from "../support/e2e";
import { editorOn, openEditor } from "../support/editor";

test("publishing shows what changes, and history compares and restores", async ({
  admin: page,
}) => {
  const editor = await openEditor(page, { logo: "app-icon.png" });
  const firstLogo = (await editor.draft()).brand.logo;
  await editor.upload("figma.svg");
  await expect(editor.field("Primary colour")).toHaveValue("#6741d9");

  await editor.button("Publish").click();
  const changes = page.getByRole("list", { name: "Changes" }).getByRole("listitem");
  await expect(changes.filter({ hasText: "Primary colour" })).toContainText(/#0ca678.*#6741d9/);
  await expectAccessible(page);
  await editor.button("Publish now").click();
  await expect(page.getByRole("dialog", { name: "Published" })).toContainText(editor.partner.url);
  await expect(page.getByRole("link", { name: "Next: write your home page" })).toBeVisible();
  await expectAccessible(page);
  await editor.button("Done").click();
  await expect(page.getByText("Version 2 is live")).toBeVisible();
  const at = new Date(Date.now() + 86_400_000).toISOString();
  await api("PUT", `${editor.partner.theme}/schedule`, { at });

  await page.getByRole("link", { name: "History" }).click();
  await page.getByLabel("Before").selectOption("1");
  await expect(changes.filter({ hasText: "Logo on light" })).toBeVisible();
  const before = page.frameLocator('iframe[title="The portal: Version 1"]');
  await expect(before.locator("[data-part=hero] [data-part=button]").first()).toHaveCSS(
    "background-color",
    buttonFill("#0ca678"),
  );
  await expectAccessible(page);

  await expect(page.getByText("scheduled a publish for")).toBeVisible();
  await editor.button("Restore version 1").click();
  await expect(page.getByRole("dialog")).toContainText(/Primary colour#6741d9.*#0ca678/);
  await expect(page.getByLabel("Call off the scheduled publish")).toBeChecked();
  await editor.button("Restore now").click();
  await expect(page.getByRole("listitem").filter({ hasText: "Version 3" })).toContainText("Live");
  expect((await editor.partner.get()).text).toContain(firstLogo);
  await expect(page.getByText("scheduled a publish for")).toBeHidden();
});

test("a new partner is shown its first steps and its unpublished changes, and can discard them", async ({
  admin: page,
}) => {
  const { button, field, draft, partner, ready } = await openEditor(page, { logo: "app-icon.png" });
  await page.keyboard.press("Tab");
  await expect(page.getByRole("link", { name: "Skip to content" })).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("tab", { name: "Start" })).toBeFocused();

  await button("Publish").click();
  await expect(page.getByRole("dialog", { name: "Nothing to publish" })).toContainText(partner.url);
  await button("Done").click();

  const published = await draft();
  await field("Primary colour").fill("teal");
  await field("Accent colour").fill("blurple");
  await expect(page.getByText("Unpublished changes")).toBeVisible();
  await button("Discard draft").click();
  await expect(page.getByText("Version 1 is live")).toBeVisible();
  await expect(field("Primary colour")).toHaveValue("#0ca678");
  await expect(field("Accent colour")).not.toHaveValue("blurple");
  expect(await draft()).toEqual(published);
  await button("Undo discard").click();
  await expect.poll(draft).toMatchObject({ seeds: { primary: "#008080" } });

  const steps = page.getByRole("region", { name: "First steps" });
  await expect(steps).toContainText("2 of 5 done");
  await steps.getByRole("link", { name: "Team" }).click();
  await button("Invite someone").click();
  await expect(page.getByRole("radio", { name: /^Owner/ })).toBeChecked();
  await page.getByRole("dialog").getByLabel("Email").fill(`owner@${partner.slug}.example`);
  await button("Send invitation").click();
  await expect(page.getByText(`owner@${partner.slug}.example`)).toBeVisible();
  await button("Invite someone").click();
  await expect(page.getByRole("radio", { name: /^Editor/ })).toBeChecked();

  await page.goto(`${STUDIO}/?search=${partner.slug}`);
  await expect(page.getByRole("listitem")).toContainText("Unpublished changes");
  await expect(page.getByRole("listitem").locator("img")).toHaveJSProperty("naturalWidth", 256);
  await page.getByRole("link", { name: "Acme" }).click();
  await expect(steps).toContainText("3 of 5 done");
  await ready();
  await button("Hide the first steps").click();
  await expect(steps).toBeHidden();
});

test.describe("in Tokyo", () => {
  test.use({ timezoneId: "Asia/Tokyo" });

  test("a publish is scheduled in the user's time zone, and can be called off", async ({
    admin: page,
  }) => {
    const editor = await openEditor(page);
    const day = new Date(Date.now() + 3 * 86_400_000).toISOString().slice(0, 10);
    const scheduled = () =>
      sql(
        `SELECT at FROM "ScheduledPublish" JOIN "Theme" t ON t.id = "themeId" WHERE "partnerId" = $1`,
        [editor.partner.id],
      );
    await editor.field("Primary colour").fill("teal");
    await editor.button("Publish").click();
    await editor.choose("When", "At a set time");
    await page.getByLabel("Date and time").fill(`${day}T18:30`);
    await editor.button("Schedule").click();
    await expect(page.getByText("scheduled a publish for")).toContainText("18:30");
    expect(await scheduled()).toEqual([{ at: new Date(`${day}T09:30Z`) }]);

    await editor.button("Call off").click();
    await editor.button("Call it off").click();
    await expect(page.getByText("scheduled a publish for")).toBeHidden();
    expect(await scheduled()).toEqual([]);
  });
});

test("a link shows the draft to someone without an account, until it is revoked", async ({
  admin: page,
  browser,
}) => {
  const editor = await openEditor(page, { logo: "app-icon.png" });
  await editor.field("Primary colour").fill("#c2255c");
  await editor.button("Share").click();
  await editor.button("Create link").click();

  const guest = await browser.newPage();
  await guest.goto(await page.getByLabel("New link").getByRole("code").innerText());
  await expect(guest.getByRole("link", { name: "Get started" })).toHaveCSS(
    "background-color",
    rgb("#c2255c"),
  );
  await expect(guest.locator("[data-part=logo]:visible")).not.toHaveJSProperty("naturalWidth", 0);

  await page.getByRole("button", { name: "Revoke" }).click();
  await expect(page.getByRole("button", { name: "Revoke" })).toBeHidden();
  await guest.reload();
  await expect(guest.getByRole("heading")).toHaveText("This link no longer works");
  await guest.close();
});

test("a theme is duplicated, renamed and deleted", async ({ admin: page }) => {
  const { button, partner } = await openEditor(page);
  for (const [from, verb, typed, name] of [
    ["default", "Duplicate", "Spring Sale", "spring-sale"],
    ["spring-sale", "Rename", "summer", "summer"],
  ]) {
    await button(`Theme: ${from}`).click();
    await button(`${verb} ${from}`).click();
    await page.getByLabel("Theme name").fill(typed);
    await button("Save").click();
    await expect(page).toHaveURL(new RegExp(`/themes/${name}$`));
    await editorOn(page).ready();
  }
  await button("Theme: summer").click();
  await button("Delete summer").click();
  await button("Delete theme").click();
  await expect(page).toHaveURL(partner.editor);
  expect((await api("GET", `/partners/${partner.slug}/themes/summer/draft`)).status).toBe(404);
});

test("a partner tries a preset on its own portal, and keeps its colours", async ({
  admin: page,
}) => {
  const editor = await openEditor(page, { logo: "app-icon.png" });
  await editor.button("Presets").click();
  await editor.button("Nature").click();
  const tried = page.frameLocator('iframe[title="Your portal in Nature"]');
  await expect(tried.locator("h1")).toHaveCSS("font-family", /Fraunces/);
  await expect(tried.locator("h1")).toHaveText("Welcome to Acme");
  await editor.button("Apply to draft").click();
  await expect
    .poll(editor.draft)
    .toMatchObject({ seeds: { primary: "#0ca678" }, typography: { heading: "Fraunces" } });
});

test("an admin makes a preset from a theme, edits, archives and deletes it", async ({
  admin: page,
}) => {
  const { button, field, partner, ready } = await openEditor(page, {
    patch: { seeds: { primary: "#c2255c" } },
  });
  const name = partner.slug;
  await button("Save as preset").click();
  await page.getByLabel("Preset name").fill(name);
  await button("Create preset").click();
  await expect(page).toHaveURL(`${STUDIO}/admin/presets/${name}`);
  await ready();
  await expect(field("Primary colour")).toHaveValue("#c2255c");
  await field("Primary colour").fill("teal");
  await expect(page.getByText("Unsaved changes")).toBeVisible();
  await button("Save preset").click();
  await expect(page.getByText("Unsaved changes")).toBeHidden();
  expect((await api("GET", `/presets/${name}`)).body.document.seeds.primary).toBe("#008080");
  expect((await partner.get()).text).toContain("--brand-primary:#c2255c");

  await page.goto(`${STUDIO}/admin/presets`);
  await expectAccessible(page);
  await button(`Archive ${name}`).click();
  await expect(button(`Unarchive ${name}`)).toBeVisible();
  await button(`Delete ${name}`).click();
  await button("Delete preset").click();
  await expect(page.getByRole("link", { name: `Edit ${name}`, includeHidden: true })).toHaveCount(
    0,
  );
});
