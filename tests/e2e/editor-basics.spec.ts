import { expect, newPartner, server, STUDIO, test } from "../support/e2e";

test("a taken address gets a message at its field", async ({ admin: page }) => {
  const { slug } = await newPartner();
  await page.goto(STUDIO);
  await page.getByRole("button", { name: "New partner" }).click();
  await page.getByLabel("Name").fill("Again");
  await page.getByLabel("Address").fill(slug);
  await page.getByRole("button", { name: "Create partner" }).click();
  await expect(page.getByLabel("Address")).toHaveAccessibleDescription(/is taken/);
});

test("signed out, pages lead to sign-in and uploads are refused", async ({ page }) => {
  const { slug, editor } = await newPartner();
  for (const url of [STUDIO, editor, `${STUDIO}/preview/${slug}/default`]) {
    await page.goto(url);
    await expect(page).toHaveURL(`${STUDIO}/sign-in`);
  }
  const upload = await page.request.post(`${STUDIO}/api/studio/partners/${slug}/logo`, {
    headers: { origin: STUDIO },
  });
  expect(upload.status()).toBe(401);

  await page.getByLabel("Email").fill(server.admin.email);
  await page.getByLabel("Password").fill("not the password");
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
  await expect(page.getByText("do not match an account")).toBeVisible();
});

test("an upload from a partner's page is refused despite the cookie", async ({ admin: page }) => {
  const { slug, url } = await newPartner();
  const upload = await page.request.post(`${STUDIO}/api/studio/partners/${slug}/logo`, {
    headers: { origin: url },
  });
  expect(upload.status()).toBe(403);
});
