import type { Page } from "@playwright/test";
import { Webhook } from "standardwebhooks";
import { expect, expectAccessible, newPartner, server, sql, STUDIO, test } from "../support/e2e";
import { apiClient } from "../support/http";
import { startReceiver } from "../support/receiver";

async function takeSecret(page: Page) {
  const secret = await page.getByRole("dialog").locator("code").innerText();
  await page.getByRole("button", { name: "Done" }).click();
  return secret;
}

test("an admin makes a key for one partner, sees it once, and revokes it", async ({
  admin: page,
}) => {
  const [acme, other] = [await newPartner(), await newPartner()];
  await page.goto(`${STUDIO}/admin/api`);
  await page.getByRole("button", { name: "New key" }).click();
  await page.getByLabel("Name").fill(`Sync ${acme.slug}`);
  await page.getByLabel("Reaches").selectOption("One partner");
  await page.getByLabel("Partner’s address").fill("nobody-at-all");
  await page.getByRole("button", { name: "Create key" }).click();
  await expect(page.getByLabel("Partner’s address")).toHaveAccessibleDescription(
    "There is no such partner.",
  );
  await expectAccessible(page);
  await page.getByLabel("Partner’s address").fill(acme.slug);
  await page.getByRole("button", { name: "Create key" }).click();
  const key = await takeSecret(page);

  const call = apiClient(server.port, key);
  expect((await call("GET", `${acme.theme}/draft`)).status).toBe(200);
  expect((await call("POST", `${acme.theme}/publish`)).status).toBe(403);
  expect((await call("GET", `${other.theme}/draft`)).status).toBe(404);

  await page.goto(`${STUDIO}/partners/${acme.slug}/api`);
  expect(await page.content()).not.toContain(key);
  await page.getByRole("button", { name: `Revoke: Sync ${acme.slug}` }).click();
  await page.getByRole("button", { name: "Revoke key" }).click();
  await expect(page.getByText("No keys")).toBeVisible();
  expect((await call("GET", `${acme.theme}/draft`)).status).toBe(401);

  await page.getByRole("button", { name: "New key" }).click();
  await page.getByLabel("Name").fill("Publisher");
  await page.getByLabel("Can make changes").check();
  await page.getByRole("button", { name: "Create key" }).click();
  const writer = apiClient(server.port, await takeSecret(page));
  expect((await writer("POST", `${acme.theme}/publish`)).status).toBe(200);
  expect((await writer("POST", `${other.theme}/publish`)).status).toBe(404);
  await expectAccessible(page);
});

test("a webhook set up in the studio gets a signed publish, retried until it is taken", async ({
  admin: page,
}) => {
  const acme = await newPartner();
  // Other specs publish too, and their events are simply accepted.
  const ours = () => app.received.filter(({ body }) => body.includes(acme.slug));
  const app = await startReceiver((response, { body }) => {
    response
      .writeHead(body.includes(acme.slug) && ours().length === 1 ? 503 : 200)
      .end("Private page");
  });
  try {
    await page.goto(`${STUDIO}/admin/api`);
    await page.getByRole("button", { name: "New webhook" }).click();
    await page.getByLabel("Address").fill(app.url);
    await page.getByLabel("A partner was created").uncheck();
    await page.getByRole("button", { name: "Add webhook" }).click();
    const secret = await takeSecret(page);

    await acme.publish({ seeds: { primary: "#0b7285" } });
    const skipBackoff = `UPDATE pgboss.job SET start_after = now() WHERE name = 'webhook' AND state = 'retry'`;
    await expect
      .poll(() => sql(skipBackoff).then(() => ours().length), { timeout: 30_000 })
      .toBe(2);
    expect(new Webhook(secret).verify(ours()[1]!.body, ours()[1]!.headers)).toMatchObject({
      type: "theme.published",
      data: { partner: { slug: acme.slug }, theme: "default", version: 1 },
    });

    await page.getByRole("link", { name: app.url }).click();
    await page.getByRole("button", { name: "Edit" }).click();
    await expect(page.getByLabel("A partner was created")).not.toBeChecked();
    await page.getByLabel("A partner was created").check();
    await page.getByRole("button", { name: "Save" }).click();
    await expect(page.getByText("Every event")).toBeVisible();
    await page.getByRole("button", { name: "Replace secret" }).click();
    await page.getByRole("button", { name: "Replace", exact: true }).click();
    expect(await takeSecret(page)).not.toBe(secret);

    await page.getByRole("button", { name: "Send a test" }).click();
    const tested = page.locator("details", { hasText: "webhook.test" });
    await expect(tested).toContainText("Delivered");
    await page.getByRole("button", { name: "Turn off" }).click();
    await expect(page.getByRole("button", { name: "Turn on" })).toBeVisible();
    await tested.locator("summary").click();
    await expect(tested).toContainText("Tried once");
    expect(await page.content()).not.toMatch(/Private page|whsec_/);
    await expectAccessible(page);

    await page.getByRole("button", { name: "Delete", exact: true }).click();
    await page.getByRole("button", { name: "Delete webhook" }).click();
    await expect(page.getByRole("heading", { name: "Webhooks" })).toBeVisible();
    await expect(page.getByRole("link", { name: app.url })).toHaveCount(0);
  } finally {
    await sql(`DELETE FROM "Webhook" WHERE url = $1`, [`${app.url}/`]);
    await app.stop();
  }
});
