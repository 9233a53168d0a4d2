import { once } from "node:events";
import { request } from "node:http";
import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import selfSignedCertificate from "smtp-server/lib/tls-options.js";
import { tincture } from "../support/app";
import { expect, server, signIn, STUDIO, test } from "../support/e2e";
import { addAdmin, startOwnServer, startServer, themeOf } from "../support/installation";
import { startOidc } from "../support/oidc";
import { newEmail, studioLink } from "../support/team";

test.describe.configure({ mode: "serial" });
test.use({ ignoreHTTPSErrors: true });

let app, oidc, proxy, studio: string;

// A server of its own, behind a proxy that ends TLS.
test.beforeAll(async () => {
  proxy = createServer(selfSignedCertificate(), (incoming, outgoing) => {
    const { method, url: path } = incoming;
    const headers = { ...incoming.headers, "x-forwarded-proto": "https" };
    const onward = request({ host: "127.0.0.1", port: app.port, method, path, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode!, answer.headers)),
    );
    incoming.pipe(onward.on("error", () => outgoing.destroy()));
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  studio = `https://localhost:${(proxy.address() as AddressInfo).port}`;
  oidc = await startOidc(`${studio}/api/auth/callback/oidc`);
  app = await startOwnServer({ ...oidc.env, APP_URL: studio, OIDC_NAME: "Example ID" });
  await Promise.all([
    addAdmin(app.env),
    app.api("POST", "/partners", { slug: "acme", name: "Acme" }),
  ]);
});

test.afterAll(async () => {
  proxy.close();
  proxy.closeAllConnections();
  oidc.stop();
  await app.stop();
});

async function continueAs(page, person, from = `${studio}/sign-in`) {
  oidc.person = person;
  await page.goto(from);
  await page.getByRole("link", { name: "Continue with Example ID" }).click();
}

test("behind HTTPS, a user's verified address signs in, and no other does", async ({ page }) => {
  const { email } = server.admin;
  for (const person of [
    { email, email_verified: false },
    { email: newEmail("stranger"), email_verified: true },
  ]) {
    await continueAs(page, person);
    await expect(page.getByText("That account has no access here.")).toBeVisible();
  }
  await continueAs(page, { email, email_verified: true });
  await expect(page).toHaveURL(`${studio}/`);
  expect(await page.context().cookies(studio)).toContainEqual(
    expect.objectContaining({ name: "__Host-studio-session", secure: true, httpOnly: true }),
  );
  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page).toHaveURL(`${studio}/sign-in`);
});

test("an invited person joins with no password", async ({ page }) => {
  await signIn(page, server.admin, studio);
  const email = newEmail("invited");
  await page.goto(`${studio}/partners/acme/team`);
  await page.getByRole("button", { name: "Invite someone" }).click();
  await page.getByRole("dialog").getByLabel("Email").fill(email);
  await page.getByRole("button", { name: "Send invitation" }).click();

  const link = await studioLink(email);
  await page.context().clearCookies();
  await continueAs(page, { email, email_verified: true, name: "Invited editor" }, link);
  await expect(page).toHaveURL(studio + themeOf("acme"));
  await page.getByRole("link", { name: "Your account Invited editor" }).click();
  await expect(page.getByText("you have no password here")).toBeVisible();
});

test("with passwords off, a trusted provider is the only way in, invitations included", async ({
  page,
}) => {
  await app.stop();
  const env = { ...app.env, PASSWORD_SIGN_IN: "false", OIDC_TRUST_EMAIL: "true" };
  app = await startServer(env, app.key);
  const admin = newEmail("admin");
  const created = await tincture(["admin", "create", admin], env);
  expect(created.stdout.trim()).toBe(`Created the admin ${admin}.`);

  await page.goto(`${studio}/reset-password`);
  await expect(page).toHaveURL(`${studio}/sign-in`);
  await expect(page.getByLabel("Password")).toHaveCount(0);
  await continueAs(page, { email: admin });
  await expect(page).toHaveURL(`${studio}/`);

  const email = newEmail("invited");
  await app.api("POST", "/partners/acme/invitations", { email, role: "editor" });
  const link = await studioLink(email);
  await page.context().clearCookies();
  await page.goto(link);
  await expect(page.getByLabel("Password")).toHaveCount(0);
  await continueAs(page, { email, email_verified: false }, link);
  await expect(page).toHaveURL(studio + themeOf("acme"));
});

test("the log names a client that the provider refuses", async ({ page }) => {
  oidc.refusesClient = true;
  await continueAs(page, { email: server.admin.email });
  await expect(page.getByText("Single sign-on did not finish.")).toBeVisible();
  await expect.poll(app.output).toMatch(/"reason":"[^"]*answered 401 \(invalid_client/);
});

test("a callback that nobody began, and a provider that is away, end in a message", async ({
  page,
}) => {
  await page.goto(`${studio}/api/auth/callback/oidc?code=made-up&state=made-up`);
  await expect(page.getByText("Single sign-on did not finish.")).toBeVisible();
  oidc.stop();
  await continueAs(page, {});
  await expect(page.getByText("Single sign-on did not finish.")).toBeVisible();
  await expect.poll(app.output).toMatch(/"reason":"fetch failed: \w/);
});

test("without its settings it is not offered", async ({ page }) => {
  await page.goto(`${STUDIO}/sign-in`);
  await expect(page.getByRole("link", { name: /Continue with/ })).toHaveCount(0);
  expect((await page.request.get(`${STUDIO}/api/auth/oidc`)).status()).toBe(404);
});
