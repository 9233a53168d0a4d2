import type { Page } from "@playwright/test";
import { addPage, part } from "../support/content";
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

const press = (page: Page, name) => page.getByRole("button", { name, exact: true }).click();
const field = (page: Page, name) => page.getByRole("textbox", { name, exact: true });

/** A form's button is enabled once its script is listening. */
async function open(page: Page, partner, path = "") {
  await page.goto(`${STUDIO}/partners/${partner.slug}/content${path}`);
  await expect(page.getByRole("button", { name: /^Save/ })).toBeEnabled();
}

test("the home page's wording and items go live as they are saved", async ({ admin: page }) => {
  const partner = await newPartner();
  await open(page, partner);
  await field(page, "Heading").fill("Bread before dawn");
  await field(page, "Button link").fill("javascript:alert(1)");
  await press(page, "Save wording");
  await expect(field(page, "Button link")).toHaveAccessibleDescription(/Enter a web address/);
  await field(page, "Button link").fill("example.com/order");
  await press(page, "Save wording");
  await expect(page.getByText("Saved and live")).toBeVisible();

  await press(page, "New item");
  await field(page, "Title").fill("Rye");
  await page.locator("input[type=file]").setInputFiles(logoPath("app-icon.png"));
  await expect(page.getByRole("button", { name: "Replace picture" })).toBeVisible();
  await page.keyboard.press("Escape");
  await press(page, "New item");
  await expect(field(page, "Title")).toHaveValue("Rye");
  await expectAccessible(page);
  await press(page, "Save item");
  for (const title of ["Spelt", "Oat"]) {
    await press(page, "New item");
    await expect(field(page, "Title")).toHaveValue("");
    await field(page, "Title").fill(title);
    await press(page, "Save item");
  }
  await press(page, "Move Spelt up");
  await expect(page.getByRole("main").getByRole("listitem")).toHaveText(["Spelt", "Rye", "Oat"]);
  await press(page, "Delete Oat");
  await press(page, "Delete");
  await expect(page.getByRole("main").getByRole("listitem")).toHaveCount(2);
  await expectAccessible(page);

  await page.goto(partner.url);
  await expect(part(page, "hero-title")).toHaveText("Bread before dawn");
  await expect(page.getByRole("link", { name: "Get started" })).toHaveAttribute(
    "href",
    "https://example.com/order",
  );
  await expect(part(page, "item-title")).toHaveText(["Spelt", "Rye"]);
  await expect(part(page, "item-picture")).not.toHaveJSProperty("naturalWidth", 0);
});

test("a page is previewed, survives a reload unsaved, and goes live", async ({ admin: page }) => {
  const partner = await newPartner();
  const preview = page.getByRole("region", { name: "Preview" });
  await open(page, partner, "/new-page");
  await field(page, "Title").fill("Account");
  await field(page, "Text").fill("Open **daily**.");
  await page.locator("input[type=file]").setInputFiles(logoPath("app-icon.png"));
  await expect(preview.getByRole("img", { name: "app icon" })).toBeVisible();
  await page.getByLabel("Colour mode", { exact: true }).last().selectOption("dark");
  await page.getByLabel("Force this mode").check();
  await press(page, "Save page");
  await expect(field(page, "Address")).toHaveAccessibleDescription(/itself uses \/account/);

  await page.reload();
  await expect(page.getByText("Your unsaved changes are back.")).toBeVisible();
  await expect(preview.locator("strong")).toHaveText("daily");
  await expectAccessible(page);
  await field(page, "Address").fill("/Hours");
  await press(page, "Save page");
  await page.waitForURL("**/content/pages/hours");
  await expect(page.getByText("Saved and live")).toBeVisible();
  await open(page, partner, "/new-page");
  await expect(field(page, "Text")).toHaveValue("");

  await page.goto(`${partner.url}/hours`);
  await expect(page.locator("html")).toHaveAttribute("data-mode-forced");
  await expect(page.getByRole("img", { name: "app icon" })).not.toHaveJSProperty("naturalWidth", 0);

  await open(page, partner, "/pages/hours");
  await page.getByRole("checkbox", { name: "Members only" }).check();
  await press(page, "Save page");
  await expect(page.getByText("Saved and live")).toBeVisible();
  expect((await partner.get("/hours")).text).not.toContain("daily");
});

test("a colleague's newer text is replaced only after a warning", async ({ admin: page }) => {
  const partner = await newPartner();
  await addPage(partner, { slug: "news" });
  await open(page, partner, "/pages/news");
  await field(page, "Text").fill("Mine.");
  await sql(`UPDATE "Page" SET body = 'Theirs.', "updatedAt" = now() WHERE "partnerId" = $1`, [
    partner.id,
  ]);
  await press(page, "Save page");
  await expect(page.getByText("Someone else has saved this page")).toBeVisible();
  await press(page, "Save page");
  await expect(page.getByText("Saved and live")).toBeVisible();
  expect((await partner.get("/news")).text).toContain("Mine.");
});

test("a viewer can read everything and is offered no change", async ({ page }) => {
  const partner = await newPartner();
  await addPage(partner, { slug: "news", body: "We have moved." });
  await partner.publish();
  const email = `${partner.slug}@example.com`;
  await sql(
    `WITH viewer AS (
       INSERT INTO "User" (id, email, name, "passwordHash")
       SELECT gen_random_uuid(), $1, 'Viewer', "passwordHash" FROM "User" WHERE email = $2 RETURNING id
     ) INSERT INTO "Membership" ("userId", "partnerId", role) SELECT id, $3, 'viewer' FROM viewer`,
    [email, server.admin.email, partner.id],
  );
  await signIn(page, { ...server.admin, email });
  await page.goto(`${STUDIO}/partners/${partner.slug}/content`);
  await expect(field(page, "Heading")).not.toBeEditable();
  await expect(page.getByRole("main").getByRole("button")).toHaveCount(0);
  await page.getByRole("link", { name: "News" }).click();
  await expect(page.getByText("We have moved.")).toBeVisible();
  await expect(page.getByRole("main").getByRole("button")).toHaveCount(0);
});
