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
import { editorOn, openEditor } from "../support/editor";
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
  const { preview, uploadPicture } = editorOn(page);
  await open(page, partner);
  await field(page, "Heading").fill("Bread before dawn");
  await expect(part(preview, "hero-title")).toHaveText("Bread before dawn");
  await field(page, "Button link").fill("javascript:alert(1)");
  await press(page, "Save wording");
  await expect(field(page, "Button link")).toHaveAccessibleDescription(/Enter a web address/);
  await field(page, "Button link").fill("example.com/order");
  await press(page, "Save wording");
  await expect(page.getByText("Saved and live")).toBeVisible();

  await press(page, "New item");
  await field(page, "Title").fill("Rye");
  await uploadPicture("Add picture", logoPath("app-icon.png"));
  await expect(part(preview, "item-picture")).toBeVisible();
  await expect(part(preview, "item-title")).toHaveText(["Rye"]);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("button", { name: "New item" })).toBeFocused();
  await press(page, "New item");
  await expect(field(page, "Title")).toHaveValue("Rye");
  await expectAccessible(page);
  const saveItem = async () => {
    await press(page, "Save item");
    await expect(field(page, "Title")).toBeHidden();
  };
  await saveItem();
  for (const title of ["Spelt", "Oat"]) {
    await press(page, "New item");
    await expect(field(page, "Title")).toHaveValue("");
    await field(page, "Title").fill(title);
    await saveItem();
  }
  await press(page, "Move Spelt up");
  await expect(page.getByRole("main").getByRole("listitem")).toHaveText(["Spelt", "Rye", "Oat"]);
  await press(page, "Delete Oat");
  await press(page, "Delete");
  await expect(page.getByRole("main").getByRole("listitem")).toHaveCount(2);
  await part(preview, "item").last().click();
  await expect(field(page, "Title")).toHaveValue("Rye");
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
  const { preview, uploadPicture } = editorOn(page);
  await open(page, partner, "/new-page");
  await field(page, "Title").fill("Account");
  await field(page, "Text").fill("Open **daily**.");
  await uploadPicture("Insert picture", logoPath("app-icon.png"));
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

test("a click in either preview leads to its field, and samples never go live", async ({
  admin: page,
}) => {
  const { preview, partner, ready, button, draft } = await openEditor(page, {
    logo: "viewbox-only.svg",
    patch: { brand: { tagline: "Since 1920" } },
  });
  const markOf = (title) => getComputedStyle(title, "::before").content;
  expect(await part(preview, "item-title").first().evaluate(markOf)).toContain("Sample");
  expect((await partner.get("/")).text).not.toMatch(/Getting started|not shown to visitors/);

  await part(preview, "tagline").click();
  await expect(field(page, "Tagline")).toBeFocused();
  await field(page, "Tagline").fill("Since 1921");
  await part(preview, "hero-title").click();
  await expect(field(page, "Heading")).toBeFocused();
  await ready();
  await expect(part(preview, "tagline")).toHaveText("Since 1921");
  await part(preview, "item").first().click();
  await expect(page.getByRole("form", { name: "New item" }).getByLabel("Title")).toBeFocused();

  await part(preview, "hero-art").click();
  await expect(button("Add: Banner")).toBeFocused();
  await ready();
  await part(preview, "logo").first().click();
  await expect(button("Replace: Logo on light")).toBeFocused();

  // A picture that was made for another place is prepared again for this one.
  await button("Replace: Link preview card").click();
  await page.getByLabel("Search pictures").fill("nothing like it");
  await expect(page.getByText("No picture matches")).toBeVisible();
  await page.getByLabel("Search pictures").fill("");
  const logo = page.getByRole("dialog").getByRole("button", { name: /Logo · / });
  await expect(logo).toBeVisible();
  await expect(page.getByText("Colour sample")).toHaveCount(0);
  await expectAccessible(page);
  await logo.click();
  await expect.poll(async () => (await draft()).brand.socialCard).toBeDefined();
  const [, width, height] = /-(\d+)x(\d+)\./.exec((await draft()).brand.socialCard)!;
  expect(Number(width) / Number(height)).toBeCloseTo(1200 / 630, 1);
});

test("a legal notice is formatted, kept back, published in the footer and moved", async ({
  admin: page,
}) => {
  const partner = await newPartner({ logo: "viewbox-only.svg" });
  const { preview, button } = editorOn(page);
  const text = field(page, "Text");
  await open(page, partner, "/new-page");
  await field(page, "Title").fill("Imprint");
  await text.pressSequentially("Acme Ltd");
  await page.keyboard.press("ControlOrMeta+b");
  await expect(text).toHaveValue("Acme **Ltd**");
  await page.keyboard.press("Shift+Tab");
  await expect(button("Heading")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(preview.getByRole("heading", { name: "Acme Ltd", level: 2 })).toBeVisible();
  await page.keyboard.press("ControlOrMeta+z");
  await expect(text).toHaveValue("Acme **Ltd**");
  await button("Insert picture").click();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /Logo · / })
    .click();
  await expect(part(preview, "prose").getByRole("img")).toBeVisible();
  await expect(text).toBeFocused();

  await page.getByLabel("Published").uncheck();
  await page.getByLabel("Show in the menu").uncheck();
  await page.getByLabel("Show in the footer").check();
  await expect(part(preview, "footer").getByRole("link", { name: "Imprint" })).toBeVisible();
  await press(page, "Save page");
  await page.waitForURL("**/content/pages/imprint");
  await expect(page.getByText("Saved, unpublished")).toBeVisible();
  expect((await partner.get("/imprint")).status).toBe(404);
  for (const path of ["/", "/sitemap.xml"]) {
    expect((await partner.get(path)).text).not.toMatch(/imprint/i);
  }

  await page.getByLabel("Published").check();
  await field(page, "Address").fill("legal");
  await press(page, "Save page");
  await page.waitForURL("**/content/pages/legal");
  await expect(field(page, "Address")).toHaveAccessibleDescription("Redirected here: /imprint");
  await page.goto(`${partner.url}/imprint`);
  await expect(page).toHaveURL(`${partner.url}/legal`);
  await expect(page.getByRole("link", { name: "Imprint" })).toHaveCount(1);
  await expect(part(page, "footer").getByRole("link")).toHaveAttribute("href", "/legal");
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
  await expect(page.getByRole("region", { name: "Fields" }).getByRole("button")).toHaveCount(0);
  await page.getByRole("link", { name: "News" }).click();
  await expect(editorOn(page).preview.getByText("We have moved.")).toBeVisible();
  await expect(page.getByRole("main").getByRole("button")).toHaveCount(0);
});
