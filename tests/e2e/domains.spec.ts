import { domainToASCII } from "node:url";
import { setRecords } from "../support/dns";
import { addDomain, createRecords } from "../support/domains-page";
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
import { send } from "../support/http";

/** A second theme, published in violet. */
async function addSummerTheme(partnerId) {
  const model = await newPartner({ patch: { seeds: { primary: "#7048e8" } } });
  await sql(
    `WITH added AS (
       INSERT INTO "Theme" (id, "partnerId", name, draft)
       VALUES (gen_random_uuid(), $1, 'summer', '{}') RETURNING id
     ) INSERT INTO "ThemeVersion" ("themeId", number, document, tokens, "publishedBy")
       SELECT added.id, 0, document, tokens, 'Test' FROM added, "ThemeVersion"
       WHERE number = 1 AND "themeId" IN (SELECT id FROM "Theme" WHERE "partnerId" = $2)`,
    [partnerId, model.id],
  );
}

test("an owner takes two domains from a pasted URL to removal", async ({ admin: page }) => {
  const partner = await newPartner({ name: "Müller" });
  await addSummerTheme(partner.id);
  const shown = `müller-${partner.slug}.test`;
  const apex = domainToASCII(shown);
  const visit = (host, path = "/") => send(server.port, `${host}:${server.port}`, path);
  const allow = async (host) => (await visit("127.0.0.1", `/api/tls/allow?domain=${host}`)).status;
  setRecords(server.zone, `${partner.slug}.localhost`, { A: ["192.0.2.10"] });
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(`${STUDIO}/partners/${partner.slug}/domains`);
  await expect(page.getByText("No domains yet")).toBeVisible();

  await page.getByRole("button", { name: "Add domain" }).click();
  const field = page.getByRole("textbox", { name: "Domain" });
  for (const [typed, message] of [
    ["*.example.com", /Wildcards/],
    ["globex.localhost", /part of this service/],
  ] as const) {
    await field.fill(typed);
    await field.press("Enter");
    await expect(field).toHaveAccessibleDescription(message);
    await expect(field).toHaveValue(typed);
  }
  await page.keyboard.press("Escape");

  const www = await addDomain(page, `HTTPS://WWW.${shown.toUpperCase()}/start`, `www.${shown}`);
  await expect(www).toContainText("There is no TXT record");
  await www.getByRole("button", { name: "Copy the CNAME record's value" }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `${partner.slug}.localhost`,
  );
  expect([(await visit(`www.${apex}`)).status, await allow(`www.${apex}`)]).toEqual([404, 404]);
  await createRecords(www, apex);
  expect([await allow(`www.${apex}`), await allow("")]).toEqual([200, 400]);
  expect((await visit(`www.${apex}`)).text).toContain("<title>Müller</title>");
  expect((await partner.get()).text).toContain(`rel="canonical" href="http://www.${apex}`);

  const bare = await addDomain(page, shown);
  await expect(bare.getByRole("rowheader")).toHaveText([/^TXT/, /^ABrings/]);
  await expectAccessible(page);
  await createRecords(bare, apex);
  await expect(bare).toContainText(`Redirects to www.${shown}`);
  expect(await visit(apex, "/about?b=c%20d")).toMatchObject({
    status: 308,
    headers: { location: `http://www.${apex}:${server.port}/about?b=c%20d` },
  });

  await bare.getByRole("button", { name: "Make primary" }).click();
  await expect(www).toContainText(`Redirects to ${shown}`);
  await www.getByRole("button", { name: "Choose theme" }).click();
  await page.getByRole("combobox", { name: "Theme" }).selectOption("summer");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(www).toContainText("Serves the summer theme");
  expect((await visit(`www.${apex}`)).text).toContain("--brand-primary:#7048e8");
  expect((await visit(apex)).text).not.toContain("#7048e8");

  await bare.getByRole("button", { name: "Remove" }).click();
  await page.getByRole("button", { name: "Remove domain" }).click();
  await expect(page.getByRole("heading", { level: 2 })).toHaveText([`www.${shown}`]);
  expect([(await visit(apex)).status, await allow(apex)]).toEqual([404, 404]);
});

test("an editor sees the records on a phone, and no control that would be refused", async ({
  page,
}) => {
  const { id, slug } = await newPartner();
  const user = { email: `${slug}@example.com`, password: server.admin.password };
  await sql(
    `WITH added AS (
       INSERT INTO "User" (id, email, name, "passwordHash")
       SELECT gen_random_uuid(), $1, 'Editor', "passwordHash" FROM "User" WHERE email = $2
       RETURNING id
     ) INSERT INTO "Membership" ("userId", "partnerId", role) SELECT id, $3, 'editor' FROM added`,
    [user.email, server.admin.email, id],
  );
  const hostname = `${"long".repeat(15)}.${slug}.test`;
  await sql(`INSERT INTO "Domain" (id, "partnerId", hostname) VALUES ($1, $1, $2)`, [id, hostname]);
  await page.setViewportSize({ width: 320, height: 700 });
  await page.emulateMedia({ colorScheme: "dark" });
  await signIn(page, user);
  await page.goto(`${STUDIO}/partners/${slug}/domains`);

  await expect(page.getByRole("main").getByRole("button", { name: /^Copy/ })).toHaveCount(4);
  await expect(page.getByRole("main").getByRole("button")).toHaveCount(4);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await expectAccessible(page);
});
