import { freePort } from "@/lib/server/infra/postgres/cluster";
import { startCaddy } from "../support/caddy";
import { launchOptions } from "../support/chromium.mjs";
import { setRecords } from "../support/dns";
import { addDomain, createRecords } from "../support/domains-page";
import { expect, server, signIn, test } from "../support/e2e";
import { send } from "../support/http";
import { signInMember } from "../support/members";
import { addAdmin, startOwnServer } from "../support/installation";

test.use({
  // The browser does not know Caddy's own authority; `caddy.get` checks the certificates.
  ignoreHTTPSErrors: true,
  launchOptions: {
    ...launchOptions,
    args: [...launchOptions.args, "--host-resolver-rules=MAP *.test 127.0.0.1"],
  },
});

const STUDIO = "studio.operator.test";
const SUBDOMAIN = "acme.portals.operator.test";
const CUSTOM = "portal.acme.test";
const NO_CERTIFICATE = /alert internal error/;
let app, caddy, port;
const https = (host, path = "/") => `https://${host}:${port}${path}`;

test.beforeAll(async () => {
  port = await freePort();
  app = await startOwnServer({
    APP_URL: https(STUDIO),
    PARTNER_DOMAIN: "portals.operator.test",
    TRUSTED_PROXIES: "1",
  });
  caddy = await startCaddy(port, app.port);
  await addAdmin(app.env);
  await app.addPartner("acme", "Acme");
  setRecords(server.zone, SUBDOMAIN, { A: ["127.0.0.1"] });
});

test.afterAll(async () => {
  await caddy?.stop();
  await app?.stop();
});

/** Signs in, saves a name and signs out: a page, a server action, and an action's redirect. */
async function expectMemberJourney(page, host) {
  const email = await signInMember(page, https(host));
  await page.goto(https(host, "/account"));
  await page.getByLabel("Name").fill("Zoë");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("Saved.")).toBeVisible();
  expect(await app.sql(`SELECT name FROM "Member" WHERE email = $1`, [email])).toEqual([
    { name: "Zoë" },
  ]);
  await page.getByRole("button", { name: "Dark" }).click();

  const cookies = await page.context().cookies();
  // A cookie with a Domain attribute would be listed with a leading dot.
  for (const cookie of cookies) expect(cookie).toMatchObject({ domain: host, secure: true });
  expect(cookies).toContainEqual(expect.objectContaining({ name: "mode" }));
  expect(cookies).toContainEqual(
    expect.objectContaining({ name: expect.stringMatching(/^__Host-session/), httpOnly: true }),
  );

  await page.getByRole("button", { name: "Sign out", exact: true }).click();
  await expect(page.getByRole("link", { name: "Sign in", exact: true })).toBeVisible();
  await expect(page).toHaveURL(https(host));
  await expect(page).toHaveTitle("Acme");
}

test("only hosts that we serve get a certificate, and HTTP leads to HTTPS", async () => {
  expect((await caddy.get(STUDIO, "/sign-in")).status).toBe(200);
  expect((await caddy.get(SUBDOMAIN)).status).toBe(200);
  for (const host of ["nobody.portals.operator.test", "stranger.test"]) {
    await expect(caddy.get(host)).rejects.toThrow(NO_CERTIFICATE);
  }
  const { status, headers } = await send(caddy.httpPort, SUBDOMAIN, "/about");
  expect([status, headers.location]).toEqual([308, `https://${SUBDOMAIN}/about`]);
});

test("a member stays on a partner's subdomain", ({ page }) => expectMemberJourney(page, SUBDOMAIN));

test("a domain is certified once it is proved, and a member stays on it", async ({ page }) => {
  await signIn(page, server.admin, https(STUDIO, ""));
  for (const cookie of await page.context().cookies()) {
    expect(cookie).toMatchObject({ domain: STUDIO, secure: true });
  }
  await page.goto(https(STUDIO, "/partners/acme/domains"));
  const card = await addDomain(page, CUSTOM);
  await expect(caddy.get(CUSTOM)).rejects.toThrow(NO_CERTIFICATE);
  await createRecords(card, "acme.test");
  expect((await caddy.get(CUSTOM)).status).toBe(200);

  await createRecords(await addDomain(page, "acme.test"), "acme.test");
  await page.goto(https("acme.test", "/?from=card"));
  await expect(page).toHaveURL(https(CUSTOM, "/?from=card"));

  await page.context().clearCookies();
  await expectMemberJourney(page, CUSTOM);
});
