import { api, expect, expectAccessible, STUDIO, test } from "../support/e2e";
import { openEditor } from "../support/editor";

const CSS = '[data-part="hero-title"] { letter-spacing: 3px }';

test("a partner is downgraded, sees what is locked, and publishes the rest", async ({
  admin: page,
}) => {
  const { partner, button, field, tab, saved, publish, draft } = await openEditor(page, {
    patch: { customCss: CSS },
  });
  const name = `Starter ${partner.slug}`;
  const admin = await page.context().newPage();
  await admin.goto(`${STUDIO}/admin/plans`);
  await expect(async () => {
    await admin.getByRole("button", { name: "New plan" }).click();
    await expect(admin.getByRole("dialog")).toBeVisible({ timeout: 1000 });
  }).toPass();
  await admin.getByLabel("Name", { exact: true }).fill(name);
  await admin.getByLabel("Domains").fill("0");
  await admin.getByLabel("Themes").fill("1");
  await admin.getByLabel("Storage, MB").fill("2,048");
  for (const label of ["Custom CSS", "Own fonts", "All presets", "Elegant"]) {
    await admin.getByLabel(label).uncheck();
  }
  await admin.getByLabel("Upgrade link").fill("billing.example/upgrade/{slug}");
  await expectAccessible(admin);
  await admin.getByRole("button", { name: "Create plan" }).click();
  await expect(admin.getByRole("listitem", { name })).toContainText("Storage2 GB");

  await admin.goto(`${STUDIO}/partners/${partner.slug}/settings`);
  await expect(admin.getByRole("button", { name: "Change plan" })).toBeEnabled();
  await admin.getByLabel("Plan", { exact: true }).selectOption({ label: name });
  await admin.getByRole("button", { name: "Change plan" }).click();
  await expect(admin.getByRole("heading", { name: `${name} plan` })).toBeVisible();
  await admin.goto(`${STUDIO}/partners/${partner.slug}/domains`);
  await expect(admin.getByRole("link", { name: "Upgrade" })).toHaveAttribute(
    "href",
    `https://billing.example/upgrade/${partner.slug}`,
  );
  await expect(admin.getByRole("button", { name: "Add domain" })).toHaveCount(0);
  await admin.close();

  // This editor was opened before the downgrade, so it is the save that finds out.
  await tab("Details");
  await field("Custom CSS").fill("h1 { color: red }");
  await field("Tagline").fill("Still ours");
  await expect(page.getByText("Saved, except the marked fields")).toBeVisible();
  await expect(field("Custom CSS")).toHaveAccessibleDescription(/does not include custom CSS/);
  expect(await draft()).toMatchObject({ brand: { tagline: "Still ours" }, customCss: CSS });

  await page.reload();
  await expect(page.getByText("Saved, except the marked fields")).toBeVisible();
  await tab("Details");
  await button("Discard the change").click();
  await saved();
  await expect(field("Custom CSS")).toHaveValue(CSS);
  await expect(field("Custom CSS")).not.toBeEditable();
  await expectAccessible(page);
  await publish();
  await expect.poll(async () => (await partner.get()).text).toContain("Still ours");
  expect((await partner.get()).text).toMatch(/letter-spacing: ?3px/);

  await tab("Start");
  await button("A preset").click();
  await button("Elegant (locked)").click();
  await expect(page.getByRole("note")).toContainText("does not include the preset Elegant");
  await expect(button("Apply to draft")).toHaveCount(0);

  await api("PUT", `/partners/${partner.slug}/plan`, { plan: null });
  await page
    .context()
    .route("https://billing.example/**", (route) => route.fulfill({ body: "Paid" }));
  await page.getByRole("link", { name: "Upgrade" }).click();
  await page.evaluate(() => window.dispatchEvent(new Event("focus")));
  await button("Apply to draft").click();
  const { document } = (await api("GET", "/presets/elegant")).body;
  await expect.poll(async () => (await draft()).shape).toEqual(document.shape);
});
