import { expect, expectAccessible, newPartner, server, STUDIO, test } from "../support/e2e";
import { send } from "../support/http";
import { askForLink, emailedLink, newAddress, signInMember, useLink } from "../support/members";

test("a member signs in by a single-use link, and stays on the partner's host throughout", async ({
  page,
}) => {
  const { url, host } = await newPartner();
  await page.goto(`${url}/account`);
  await expect(page).toHaveURL(`${url}/sign-in?next=%2Faccount`);
  await page.getByLabel("Email").fill("not an address");
  await page.getByRole("button", { name: "Email me a link" }).click();
  await expect(page.getByLabel("Email")).toHaveAccessibleDescription(/Enter an email address/);
  await expect(page.getByLabel("Email")).toHaveValue("not an address");
  await expectAccessible(page);

  const link = await askForLink(page, newAddress());
  expect(link).toContain(`${url}/sign-in/confirm`);
  // A mail scanner's visit does not use it up.
  await send(server.port, host, link.slice(url.length));
  await useLink(page, link);
  await expect(page).toHaveURL(`${url}/account`);

  await page.getByLabel("Name").fill("<b>Kim</b>");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("Saved.")).toBeVisible();
  await page.reload();
  await expect(page.getByLabel("Name")).toHaveValue("<b>Kim</b>");
  await expectAccessible(page);
  for (const cookie of await page.context().cookies()) {
    expect(cookie.name).not.toMatch(/tincture|authjs|studio/i);
    expect(cookie.domain).toBe(new URL(url).hostname);
  }

  await page.getByRole("button", { name: "Sign out", exact: true }).click();
  await expect(page.getByRole("link", { name: "Sign in", exact: true })).toBeVisible();
  await expect(page).toHaveURL(`${url}/`);
  await page.goto(link);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("This link no longer works");
});

test("a link and a session are good for one partner, and never for the studio", async ({
  page,
}) => {
  const [acme, globex] = [await newPartner(), await newPartner({ name: "Globex" })];
  await signInMember(page, globex.url);
  await page.goto(`${acme.url}/sign-in`);
  const link = await askForLink(page, newAddress());
  expect((await globex.get(link.slice(acme.url.length))).text).toContain(
    "This link no longer works",
  );
  await useLink(page, link);

  const sessionOf = async ({ url }) =>
    (await page.context().cookies(url)).find(({ name }) => name.startsWith("session"))!;
  const [own, other] = [await sessionOf(acme), await sessionOf(globex)];
  expect((await acme.get("/account", { cookie: `${own.name}=${own.value}` })).status).toBe(200);
  for (const name of [own.name, other.name]) {
    expect((await globex.get("/account", { cookie: `${name}=${own.value}` })).status).toBe(307);
  }
  const headers = { cookie: `studio-session=${own.value}` };
  expect(
    (await send(server.port, `localhost:${server.port}`, "/", { headers })).headers.location,
  ).toBe("/sign-in");
});

test("a member's mode follows them to another device, which needs no JavaScript", async ({
  page,
  browser,
}) => {
  const { url } = await newPartner();
  const email = await signInMember(page, url);
  const kept = page.waitForResponse(`${url}/mode`);
  await page.getByRole("button", { name: "Dark" }).click();
  await kept;

  const phone = await browser.newPage({ javaScriptEnabled: false });
  await signInMember(phone, url, { email });
  await expect(phone.locator("html")).toHaveAttribute("data-theme", "dark");
  await phone.getByRole("button", { name: "Light" }).click();
  await expect(phone.locator("html")).toHaveAttribute("data-theme", "light");
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "light");

  await phone.goto(`${url}/account`);
  await phone.getByRole("button", { name: "Sign out everywhere" }).click();
  await phone.waitForURL(`${url}/`);
  await page.reload();
  await expect(page.getByRole("link", { name: "Sign in", exact: true })).toBeVisible();
  await phone.close();
});

test("an owner limits sign-in, invites someone, and removes them again", async ({
  admin: page,
}) => {
  const { slug, url, get } = await newPartner();
  const email = newAddress();
  await page.goto(`${STUDIO}/partners/${slug}/members`);
  await page.getByRole("radio", { name: "Only invited people" }).click();
  await expect(page.getByText("Only the people listed below.")).toBeVisible();
  await page.getByRole("button", { name: "Invite members" }).click();
  await page.getByLabel("Email addresses").fill(`Kim Lee <${email}>;`);
  await page.getByRole("button", { name: "Send invitations" }).click();
  await expect(page.getByRole("listitem").filter({ hasText: email })).toContainText("Invited");
  await expectAccessible(page);

  const portal = await page.context().newPage();
  await useLink(portal, await emailedLink(email));
  // The page that was cached for a member is not the one that a visitor gets.
  expect((await get()).text).toContain(">Sign in<");

  await page.getByRole("button", { name: `Remove: ${email}` }).click();
  await page.getByRole("button", { name: "Remove", exact: true }).click();
  await expect(page.getByText("No members yet")).toBeVisible();
  await portal.goto(`${url}/account`);
  await expect(portal).toHaveURL(/sign-in/);
});
