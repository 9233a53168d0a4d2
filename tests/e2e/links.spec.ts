import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, expectAccessible, test } from "../support/e2e";
import { editorOn } from "../support/editor";
import { send } from "../support/http";
import { ownSettings, startServer } from "../support/installation";
import { logoPath } from "../support/logos";

test.describe.configure({ mode: "serial" });

const admin = { email: "admin@example.com", password: "a long enough password" };
/** The operator's app, which frames the address in its query and keeps the messages that it gets. */
const operator = createServer((request, response) => {
  const src = new URL(request.url!, "http://app").searchParams.get("frame") ?? "about:blank";
  response.writeHead(200, { "content-type": "text/html" }).end(`<!doctype html>
    <script>heard = []; onmessage = ({ origin, data }) => heard.push({ origin, data })</script>
    <iframe src="${src}" style="position: fixed; inset: 0; width: 100%; height: 100%"></iframe>`);
});
let app, origin, adminCookies;

const mint = async (more = {}) =>
  (
    await app.api("POST", "/partners/acme/studio-links", {
      email: admin.email,
      role: "editor",
      ...more,
    })
  ).body.url;
const framing = (url, parent = origin) => `${parent}/?frame=${encodeURIComponent(url)}`;

test.beforeAll(async () => {
  await once(operator.listen(0, "127.0.0.1"), "listening");
  origin = `http://127.0.0.1:${(operator.address() as AddressInfo).port}`;
  app = await startServer(await ownSettings({ EMBED_ORIGINS: origin }));
  await app.api("POST", "/partners", { slug: "acme", name: "Acme" });
});
test.afterAll(async () => {
  operator.close().closeAllConnections();
  await app?.stop();
});

test("set-up takes the operator's name and logo, and ours is then nowhere", async ({ page }) => {
  await page.goto(/http:\S+setup\S+/.exec(app.output())![0]);
  await page.getByLabel("Email").fill(admin.email);
  await page.getByLabel("Password").fill(admin.password);
  await page.getByLabel("Company or product").fill("Northwind");
  await page.locator("input[type=file]").setInputFiles(logoPath("app-icon.png"));
  await page.getByRole("button", { name: "Create admin" }).click();
  await expect(page.getByRole("banner").locator("img:visible")).toHaveAttribute(
    "src",
    /studio\/logo\?/,
  );
  await expect(page).toHaveTitle("Partners · Northwind");
  adminCookies = await page.context().cookies();

  await page.goto(`${app.studio}/admin/studio`);
  await expectAccessible(page);
  const icon = await page.locator("link[rel=icon]").getAttribute("href");
  expect((await page.request.get(app.studio + icon)).headers()["content-type"]).toBe("image/png");
  await page.goto(`${app.studio}/partners/acme/api`);
  await expect(page.getByText(`http://acme.localhost:${app.port}/brand/theme.css`)).toBeVisible();

  const tabs = ["themes/default", "content", "domains", "email", "team", "api"];
  for (const path of [
    ...tabs.map((tab) => `/partners/acme/${tab}`),
    "/api/docs",
    "/api/v1/openapi.json",
  ]) {
    const text = await (await page.request.get(app.studio + path)).text();
    expect(text, path).toContain("Northwind");
    expect(text, path).not.toMatch(/tincture/i);
  }
  const { text } = await send(app.port, `localhost:${app.port}`, "/sign-in");
  expect(text).toContain("<title>Sign in · Northwind</title>");
});

test("a link opens the editor once, and leaves the admin's own session as it was", async ({
  page,
}) => {
  await page.context().addCookies(adminCookies);
  const link = await mint({ returnUrl: `${origin}/settings` });
  expect((await page.request.head(link)).status()).toBe(204);
  await page.goto(link);
  await expect(editorOn(page).previewButton).toBeVisible();
  await expect(page.getByRole("link", { name: "Back to" })).toHaveAttribute(
    "href",
    `${origin}/settings`,
  );
  for (const [url, status] of [
    [link, 410],
    [`${app.studio}/admin/users`, 404],
    [`${app.studio}/account`, 404],
  ]) {
    expect((await page.goto(url))!.status(), url).toBe(status);
  }

  await page.goto(app.studio);
  await page.getByRole("button", { name: "Sign out" }).click();
  await page.waitForURL(`${origin}/settings`);
  expect((await page.goto(`${app.studio}/admin/users`))!.status()).toBe(200);
});

test("the editor works in another site's frame with third-party cookies blocked", async ({
  page,
}) => {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Network.enable");
  await devTools.send("Network.setCookieControls", { enableThirdPartyCookieRestriction: true });
  await page.goto(framing(await mint()));
  const frame = page.frameLocator("iframe");
  const editor = editorOn(frame as never);
  await expect(editor.previewButton).toBeVisible();
  await editor.ready();
  await expect(frame.getByRole("banner")).toHaveCount(0);
  await expect(frame.getByRole("navigation", { name: "Sections" })).toHaveCount(0);
  const plainCookie = () => {
    document.cookie = "probe=1; SameSite=None; Secure";
    return document.cookie;
  };
  expect(await frame.locator("body").evaluate(plainCookie)).not.toContain("probe");

  const steps = frame.getByRole("region", { name: "First steps" }).getByRole("listitem");
  await expect(steps).toHaveText([/Logo/, /Publish/]);
  await editor.upload("app-icon.png");
  await expect(editor.preview.locator("[data-part=header] img").first()).toBeVisible();
  await editor.publish();
  const published = (version) => ({
    origin: app.studio,
    data: { type: "theme.published", partner: "acme", theme: "default", version },
  });
  await expect.poll(() => page.evaluate("heard")).toEqual([published(1)]);
  await expect(steps).toHaveCount(0);
  await editor.field("Primary colour").fill("teal");
  await editor.publish();
  await frame.getByText("Version 2 is live").waitFor();
  await frame.getByRole("link", { name: "History" }).click();
  await frame.getByRole("button", { name: "Restore version 1" }).click();
  await editor.button("Restore now").click();
  await expect.poll(() => page.evaluate("heard")).toEqual([1, 2, 3].map(published));

  await app.sql(`DELETE FROM "StudioLink"`);
  await frame.getByRole("link", { name: "Back to the editor" }).click();
  await expect(frame.getByRole("heading", { name: "Your session has ended" })).toBeVisible();
});

test("no other origin may frame a link's session, and none an account's", async () => {
  const get = (path, cookie = "") =>
    send(app.port, `localhost:${app.port}`, path, { headers: { cookie } });
  const opened = await get((await mint()).replace(app.studio, ""));
  const linked = opened.headers["set-cookie"].find((cookie) => cookie.startsWith("link-session"));
  const ancestors = async (cookie) => {
    const { headers } = await get(opened.headers.location, cookie);
    return [
      /frame-ancestors ([^;]*)/.exec(headers["content-security-policy"])![1],
      headers["x-frame-options"],
    ];
  };
  expect(await ancestors(linked.split(";")[0])).toEqual([`'self' ${origin}`, undefined]);
  const account = adminCookies.map(({ name, value }) => `${name}=${value}`).join("; ");
  expect(await ancestors(account)).toEqual(["'self'", "SAMEORIGIN"]);
});

test("a member link signs in with no further click, and lands on its path", async ({ page }) => {
  const input = { email: "ada@example.com", path: "/account" };
  const { url } = (await app.api("POST", "/partners/acme/member-links", input)).body;
  await page.goto(url);
  await expect(page).toHaveURL(`http://acme.localhost:${app.port}/account`);
  await expect(page.getByText("ada@example.com").first()).toBeVisible();
  expect((await page.goto(url))!.status()).toBe(410);
});
