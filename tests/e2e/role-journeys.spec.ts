import type { Page } from "@playwright/test";
import { tincture } from "../support/app";
import {
  expect,
  expectAccessible,
  newPartner,
  server,
  signIn,
  sql,
  STUDIO,
  test,
} from "../support/e2e";
import { logoPath } from "../support/logos";
import { newEmail, newUser, studioLink } from "../support/team";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const tab = (page: Page, name: string) =>
  page.getByRole("navigation", { name: "Sections" }).getByRole("link", { name });
const row = (page: Page, text: string) => page.getByRole("listitem").filter({ hasText: text });

async function invite(page: Page, email: string, role: string) {
  await button(page, "Invite someone").click();
  await page.getByRole("dialog").getByLabel("Email").fill(email);
  await page.getByRole("radio", { name: new RegExp(`^${role}`) }).check();
  await button(page, "Send invitation").click();
  await expect(row(page, email)).toContainText(role);
}

test("an admin finds a partner, then renames, suspends, exports, deletes and restores it", async ({
  admin: page,
}) => {
  const partner = await newPartner({ name: "Initech", logo: "app-icon.png" });
  const logo = /\/brand\/assets\/([\w-]+\.png)/.exec((await partner.get()).text)![1];
  const isStored = async () =>
    (
      await (await fetch(`${server.env.S3_ENDPOINT}/brands?prefix=partners/${partner.id}`)).text()
    ).includes(logo!);
  await page.goto(STUDIO, { waitUntil: "networkidle" });
  await expect(page.getByText("Live portals")).toBeVisible();
  await page.getByLabel("Search partners").fill(partner.url);
  await expect(page.getByRole("listitem")).toHaveText([/Initech/]);
  await expectAccessible(page);

  await page.goto(`${STUDIO}/partners/${partner.slug}/settings`);
  await expect(button(page, "Save name")).toBeEnabled();
  await page.getByLabel("Name").fill("Initrode");
  await button(page, "Save name").click();
  await expect(page.getByRole("region", { name: "Partner" })).toContainText("Initrode");
  await button(page, "Suspend partner").click();
  await button(page, "Suspend").click();
  await expect(page.getByText("Suspended", { exact: true })).toBeVisible();
  expect((await partner.get()).status).toBe(404);
  await expectAccessible(page);
  await button(page, "Resume partner").click();
  await expect(page.getByRole("link", { name: "Open portal" })).toBeVisible();
  expect((await partner.get()).status).toBe(200);

  const downloading = page.waitForEvent("download");
  await button(page, "Download archive").click();
  const archive = await downloading;
  expect(archive.suggestedFilename()).toMatch(new RegExp(`^${partner.slug}-[\\d-]+\\.tar\\.gz$`));

  await button(page, "Delete partner").click();
  await button(page, "Delete for good").click();
  await expect(page.getByLabel("to confirm")).toHaveAccessibleDescription(/Type/);
  expect(await isStored()).toBe(true);
  await page.getByLabel("to confirm").fill(partner.slug);
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(STUDIO);
  expect((await partner.get()).status).toBe(404);
  await expect.poll(isStored).toBe(false);

  await page.getByRole("link", { name: "Audit log" }).click();
  await page.getByLabel("Search the log").fill(partner.slug);
  await expect(row(page, "Deleted the partner Initrode")).toContainText(server.admin.email);
  await expectAccessible(page);

  const imported = await tincture(["partner", "import", await archive.path()], server.env);
  expect(imported).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Imported Initrode"),
  });
  await expect.poll(async () => (await partner.get(`/brand/assets/${logo}`)).status).toBe(200);
  expect((await partner.get()).text).toContain(logo);
});

test("an admin promotes, demotes and deletes a user, who notices at once", async ({
  admin: page,
  browser,
}) => {
  const user = await newUser("user");
  const theirs = await browser.newPage();
  await signIn(theirs, user);
  await expect(theirs.getByText("You are not in any partner's team.")).toBeVisible();
  const seesUsers = async () =>
    (await theirs.request.get(`${STUDIO}/admin/users`)).status() === 200;

  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(`${STUDIO}/admin/users?search=${user.email}`, { waitUntil: "networkidle" });
  await expectAccessible(page);
  for (const [change, isAdmin] of [
    ["Make admin", true],
    ["Remove admin", false],
  ] as const) {
    await button(page, `${change}: ${user.email}`).click();
    await button(page, change).click();
    await expect(page.getByRole("dialog")).toBeHidden();
    expect(await seesUsers()).toBe(isAdmin);
  }
  await button(page, `Delete: ${user.email}`).click();
  await button(page, "Delete account").click();
  await expect(page.getByText("Nothing matches")).toBeVisible();
  await theirs.reload();
  await expect(theirs).toHaveURL(`${STUDIO}/sign-in`);
  await theirs.close();
});

test("taking someone's access lists their keys, and revokes those left ticked", async ({
  admin: page,
}) => {
  const partner = await newPartner();
  const [leaver] = [await newUser("owner", partner), await newUser("owner", partner)];
  await sql(
    `INSERT INTO "ApiKey" (id, name, hash, hint, "partnerId", "canWrite", "creatorId", "createdBy")
     SELECT gen_random_uuid(), name, gen_random_uuid(), 'x7Qa', $1, true, $2, $3
     FROM unnest('{Billing sync,Website,Laptop script}'::text[]) name`,
    [partner.id, leaver.id, leaver.email],
  );
  const ticked = page.getByRole("checkbox", { checked: true });
  const press = (name) => row(page, leaver.email).getByRole("button", { name }).click();

  await page.goto(`${STUDIO}/admin/users?search=${leaver.email}`, { waitUntil: "networkidle" });
  await press(/^Delete/);
  await page.getByLabel("Website").uncheck();
  await expect(ticked).toHaveCount(2);
  await expectAccessible(page);
  await button(page, "Cancel").click();
  await press(/^Delete/);
  await expect(ticked).toHaveCount(3);

  await page.goto(`${STUDIO}/partners/${partner.slug}/team`, { waitUntil: "networkidle" });
  await press(/^Change role/);
  await expect(page.getByRole("radio", { name: /^Owner/ })).toBeChecked();
  await expect(ticked).toHaveCount(0);
  await page.getByRole("radio", { name: /^Editor/ }).check();
  for (const name of ["Website", "Billing sync"]) await page.getByLabel(name).uncheck();
  await button(page, "Save role").click();
  await expect(row(page, leaver.email)).toContainText("Editor");

  await press(/^Remove/);
  await expect(ticked).toHaveCount(2);
  await page.getByLabel("Website").uncheck();
  await page.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
  await expect(page.getByRole("dialog")).toBeHidden();

  await tab(page, "API").click();
  await expect(row(page, `Made by ${leaver.email}`)).toHaveText([/^Website/]);
});

test("an owner invites a newcomer, hands the partner over and leaves", async ({
  page,
  browser,
}) => {
  const partner = await newPartner();
  const [owner, email] = [await newUser("owner", partner), newEmail("newcomer")];
  await signIn(page, owner);
  await expect(page).toHaveURL(partner.editor);
  await expect(page.getByRole("navigation", { name: "Studio" })).toHaveCount(0);
  await expect(tab(page, "Settings")).toBeVisible();
  await tab(page, "Team").click();
  await button(page, `Leave: ${owner.email}`).click();
  await button(page, "Leave").click();
  await expect(page.getByRole("dialog")).toContainText("last owner");
  await page.keyboard.press("Escape");
  await invite(page, email, "Viewer");
  await expectAccessible(page);

  const theirs = await (await browser.newContext()).newPage();
  await theirs.goto(await studioLink(email));
  await expect(theirs.getByRole("heading")).toHaveText("Join Acme");
  await expectAccessible(theirs);
  await theirs.getByLabel("Your name").fill("Noor");
  await theirs.getByLabel("Password").fill("a password of my own");
  await button(theirs, "Create account").click();
  await expect(theirs).toHaveURL(partner.editor);
  await theirs.context().close();

  await page.reload({ waitUntil: "networkidle" });
  await button(page, `Change role: ${email}`).press("Enter");
  await page.getByRole("radio", { name: /^Owner/ }).check();
  await expectAccessible(page);
  await button(page, "Save role").click();
  await expect(row(page, "Noor")).toContainText("Owner");
  await button(page, `Leave: ${owner.email}`).click();
  await button(page, "Leave").click();
  await expect(page.getByText("You are not in any partner's team.")).toBeVisible();
});

test("an editor joins a second partner, tidies its files, and is removed", async ({
  admin,
  browser,
}) => {
  const [first, second] = [
    await newPartner(),
    await newPartner({ name: "Globex", logo: "app-icon.png" }),
  ];
  const editor = await newUser("editor", first);
  await admin.goto(`${STUDIO}/partners/${second.slug}/team`, { waitUntil: "networkidle" });
  await invite(admin, editor.email, "Editor");

  const page = await (await browser.newContext()).newPage();
  await page.goto(await studioLink(editor.email));
  await expect(page.getByLabel("Email")).toHaveValue(editor.email);
  await page.getByLabel("Password").fill(editor.password);
  await button(page, "Sign in").click();
  await button(page, "Accept invitation").click();
  await expect(page).toHaveURL(second.editor);
  await expect(tab(page, "Settings")).toHaveCount(0);

  await tab(page, "Assets").click();
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Upload a picture").click();
  await (await chooser).setFiles(logoPath("logo.webp"));
  await expect(row(page, "logo.webp")).toContainText("Unused");
  await expect(page.getByRole("button", { name: /^Delete/ })).toHaveCount(1);
  await expectAccessible(page);
  await button(page, "Delete logo.webp (picture)").click();
  await button(page, "Delete file").click();
  await expect(page.getByText("logo.webp")).toHaveCount(0);
  await page.getByRole("link", { name: "Partners" }).click();
  await expect(page.getByRole("listitem")).toHaveCount(2);

  await admin.reload({ waitUntil: "networkidle" });
  await button(admin, `Remove: ${editor.email}`).click();
  await button(admin, "Remove").click();
  await expect(admin.getByText("Nobody has joined yet")).toBeVisible();
  await page.getByRole("link", { name: "Globex" }).click();
  await expect(page.getByRole("heading")).toHaveText("Page not found");
  await page.context().close();
});

test("a viewer on a phone looks around by keyboard, and is offered no changes", async ({
  page,
}) => {
  const partner = await newPartner({
    name: "A partner with quite a remarkably long name",
    logo: "app-icon.png",
  });
  await newUser("owner", partner);
  await page.setViewportSize({ width: 390, height: 800 });
  await page.emulateMedia({ colorScheme: "dark" });
  await signIn(page, await newUser("viewer", partner));
  await expect(page).toHaveURL(partner.editor);

  for (const section of ["Assets", "Team", "Activity"]) {
    await page.getByRole("region", { name: "Partner" }).getByRole("button").press("Enter");
    await expect(page.getByRole("menuitem", { name: "Brand" })).toBeFocused();
    await expect(page.getByRole("menuitem", { name: "Settings" })).toHaveCount(0);
    await page.getByRole("menuitem", { name: section }).press("Enter");
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(section);
    await expect(
      page.getByRole("button", { name: /^(Upload|Delete|Invite|Remove|Change)/ }),
    ).toHaveCount(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(page);
  }
  for (const path of [`/partners/${partner.slug}/settings`, "/admin/users", "/admin/activity"]) {
    expect((await page.request.get(STUDIO + path)).status()).toBe(404);
  }
  await button(page, "Menu").press("Enter");
  await page.getByRole("menuitem", { name: "Sign out" }).press("Enter");
  await expect(page).toHaveURL(`${STUDIO}/sign-in`);
});

test("a new password keeps this session and ends the others; so does a reset", async ({
  page,
  browser,
}) => {
  const user = await newUser("user");
  const other = await (await browser.newContext()).newPage();
  await signIn(other, user);
  await signIn(page, user);
  await page.getByRole("link", { name: "Your account" }).click();
  await page.getByLabel("Current password").fill("not my password");
  await page.getByLabel("New password").fill("my second password");
  await button(page, "Change password").click();
  await expect(page.getByLabel("Current password")).toHaveAccessibleDescription(/not your current/);
  await page.getByLabel("Current password").fill(user.password);
  await button(page, "Change password").click();
  await expect(page.getByText("Password changed.")).toBeVisible();
  await expect(page.getByLabel("New password")).toBeEmpty();
  await page.reload();
  await expect(page).toHaveURL(`${STUDIO}/account`);
  await expectAccessible(page);

  await other.reload();
  await other.getByRole("link", { name: "Forgot your password?" }).click();
  await expect(button(other, "Send link")).toBeEnabled();
  await other.getByLabel("Email").fill(user.email);
  await button(other, "Send link").click();
  await expect(other.getByText("a link is on its way")).toBeVisible();
  await expectAccessible(other);
  const link = await studioLink(user.email);
  await other.goto(link);
  await other.getByLabel("New password").fill("my third password");
  await button(other, "Set password").click();
  await expect(other.getByRole("heading")).toHaveText("Partners");
  await other.context().close();

  await page.goto(link);
  await expect(page.getByRole("heading")).toHaveText("This link no longer works");
  await signIn(page, { ...user, password: "my third password" });
});
