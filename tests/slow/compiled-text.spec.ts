import { addPage, part } from "../support/content";
import { expect, expectAccessible, newPartner, sql, STUDIO, test } from "../support/e2e";
import { editorOn } from "../support/editor";
import { amplifyingMarkdown, bracketsMarkdown, nestedCss } from "../support/heavy-inputs";

test("a stored page that cannot be compiled is plain text, and the studio says so", async ({
  admin: page,
}) => {
  const { field, button } = editorOn(page);
  const partner = await newPartner();
  const body = `**Open** <b>daily</b>\n\n${amplifyingMarkdown()}`;
  await addPage(partner, { slug: "hours", body });
  await partner.publish();
  await page.goto(`${partner.url}/hours`);
  await expect(part(page, "prose")).toContainText("**Open** <b>daily</b>");

  await page.goto(`${STUDIO}/partners/${partner.slug}/content`);
  await expect(page.getByText("Shown as plain text")).toBeVisible();
  await page.getByRole("link", { name: "Edit Hours" }).click();
  const notice = page.getByText("Visitors see this page as plain text.");
  await expect(notice).toContainText("over 500 KB");
  await expect(field("Text")).toHaveValue(body);
  await expectAccessible(page);

  await field("Text").fill("**Open** daily");
  await button("Save page").click();
  await expect(page.getByText("Saved and live")).toBeVisible();
  await expect(notice).toBeHidden();
  expect((await partner.get("/hours")).text).toContain("<strong>Open</strong> daily");
});

test("the preview gives up on slow text, and goes on with the next", async ({ admin: page }) => {
  const { field, button, preview } = editorOn(page);
  const partner = await newPartner();
  await page.goto(`${STUDIO}/partners/${partner.slug}/content/new-page`);
  await expect(button("Save page")).toBeEnabled();
  await field("Text").fill(bracketsMarkdown(50_000));
  const notice = page.getByText("This text takes too long to format.");
  await expect(notice).toBeVisible({ timeout: 30_000 });

  await field("Text").fill("**Fish** &amp; chips");
  await expect(part(preview, "prose").locator("strong")).toHaveText("Fish");
  await expect(part(preview, "prose")).toHaveText("Fish & chips");
  await expect(notice).toBeHidden();
});

test("stored CSS that cannot be compiled is left out, and the studio says so", async ({
  admin: page,
}) => {
  const { field, tab, ready, saved, publish } = editorOn(page);
  const partner = await newPartner();
  await sql(
    `UPDATE "Theme" SET draft = draft || jsonb_build_object('customCss', $2::text) WHERE "partnerId" = $1`,
    [partner.id, nestedCss()],
  );
  await partner.publish();
  const home = await partner.get("/");
  expect(home.status).toBe(200);
  expect(home.text).not.toMatch(/<style>[^<]*max\(max\(/);

  await page.goto(partner.editor);
  await ready();
  await expect(page.getByText("Your custom CSS is left out")).toContainText("too complex");
  await tab("Details");
  await expect(field("Custom CSS")).toHaveValue(nestedCss());
  await field("Custom CSS").fill("h1 { color: #ab12cd }");
  const notice = page.getByText("The live portal is shown without its custom CSS");
  await expect(notice).toBeVisible();
  await saved();
  await publish();
  await expect(notice).toBeHidden();
  expect((await partner.get("/")).text).toContain("h1{color:#ab12cd}");
});
