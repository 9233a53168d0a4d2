import { createRemoteJWKSet, jwtVerify } from "jose";
import { expect, expectAccessible, rgb, test } from "../support/e2e";
import { startOwnServer } from "../support/installation";
import { askForLink, newAddress } from "../support/members";
import { startUpstream } from "../support/upstream";

const DASHBOARD =
  '<!doctype html><html lang="en"><head><title>Ledger</title></head><body><h1>Invoices</h1>';

test("a member signs in to the app, sees it branded under its own strict policy, and rides out an outage", async ({
  page,
}) => {
  const app = await startUpstream({
    "/invoices": (_, response) => {
      const policy = { "content-security-policy": "default-src 'none'" };
      response.writeHead(200, { "content-type": "text/html", ...policy }).end(DASHBOARD);
    },
  });
  const settings = { UPSTREAM_THEME: "shadcn", UPSTREAM_MEMBERS_ONLY: "true" };
  const own = await startOwnServer({ UPSTREAM_URL: app.url, ...settings });
  try {
    await own.addPartner("acme", "Acme", { seeds: { primary: "#1d4ed8" } });
    const url = `http://acme.localhost:${own.port}`;
    const email = newAddress();
    await page.emulateMedia({ colorScheme: "dark" });
    await page.goto(`${url}/invoices`);
    await page.goto(await askForLink(page, email));
    await page.getByRole("button", { name: "Continue" }).click();
    await expect(page.getByRole("heading")).toHaveText("Invoices");
    await expect(page).toHaveURL(`${url}/invoices`);
    await expect(page.locator("html")).toHaveClass("dark");
    await page.emulateMedia({ colorScheme: "light" });
    await expect(page.locator("html")).not.toHaveClass("dark");
    await expect(page.locator("body")).toHaveCSS("font-family", /Inter/);

    const { headers } = await (await page.goto(`${url}/api/health`))!.json();
    const keys = createRemoteJWKSet(new URL(`http://127.0.0.1:${own.port}/api/jwks`));
    const { payload } = await jwtVerify(headers["x-partner-token"], keys, { issuer: own.studio });
    expect(payload).toMatchObject({ partner: { slug: "acme" }, member: { email } });
    expect(headers.cookie ?? "").not.toContain("session");

    await page.context().clearCookies();
    const link = await own.api("POST", "/partners/acme/member-links", { email, path: "/invoices" });
    await page.goto(link.body.url);
    await expect(page.getByRole("heading")).toHaveText("Invoices");

    await app.stop();
    expect((await page.goto(`${url}/invoices`))!.status()).toBe(502);
    const retry = page.getByRole("link", { name: "Try again" });
    await expect(retry).toHaveCSS("background-color", rgb("#1d4ed8"));
    await expect(page).toHaveTitle(/Acme/);
    await expectAccessible(page);
    await app.restart();
    await retry.click();
    await expect(page.getByRole("heading")).toHaveText("Invoices");
  } finally {
    await Promise.all([own.stop(), app.stop()]);
  }
});
