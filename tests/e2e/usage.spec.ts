import { BROWSER } from "../support/browser-headers";
import { api, expect, expectAccessible, newPartner, server, STUDIO, test } from "../support/e2e";
import { send } from "../support/http";
import { signInMember } from "../support/members";

// Headless Chromium names itself, and so is a known bot.
test.use({ userAgent: BROWSER["user-agent"] });

test("each page that a person sees counts once, and shows on the partner's chart", async ({
  admin: page,
}) => {
  const acme = await newPartner({ name: "Counted", patch: { brand: { tagline: "Hello" } } });
  const partner = `/partners/${acme.slug}`;
  await api("POST", `${partner}/pages`, { title: "About", slug: "about" });
  await api("POST", `${partner}/pages`, { title: "Club", slug: "club", membersOnly: true });
  const pages = async () => {
    const { body } = await api("GET", `${partner}/usage`);
    return Object.fromEntries(body.pages.map(({ page, views }) => [page, views]));
  };

  await page.goto(`${STUDIO}${partner}/usage`);
  await expect(page.getByText("No views in the last 30 days")).toBeVisible();
  const link = await api("POST", `${acme.theme}/share-links`, { days: 1 });
  for (const url of [link.body.url, `${STUDIO}/preview/${acme.slug}/default`]) await page.goto(url);
  for (const path of ["/missing", "/club", "/robots.txt", "/brand/unavailable", "/about/"]) {
    await acme.get(path, BROWSER);
  }
  await acme.get("/club?_rsc", { ...BROWSER, rsc: "1" });
  for (const path of ["/", "/sign-in"]) {
    await acme.get(path, { ...BROWSER, "sec-purpose": "prefetch" });
    await acme.get(path, { ...BROWSER, "user-agent": "Googlebot/2.1" });
    await send(server.port, acme.host, path, { method: "HEAD", headers: BROWSER });
  }
  expect(await pages()).toEqual({});

  const { etag } = (await acme.get("/About?utm=mail", BROWSER)).headers;
  expect((await acme.get("/about", { ...BROWSER, "if-none-match": etag })).status).toBe(304);
  await signInMember(page, acme.url);
  await page.goto(`${acme.url}/club`);
  await page.getByRole("link", { name: "Account", exact: true }).click();
  await page.getByRole("button", { name: "Sign out", exact: true }).click();
  await page.getByRole("link", { name: "Sign in", exact: true }).waitFor();
  expect(await pages()).toEqual({
    "/about": 2,
    "/": 3,
    "/sign-in": 1,
    "/sign-in/confirm": 1,
    "/club": 1,
    "/account": 1,
  });

  await page.goto(`${STUDIO}/admin/usage`);
  await expect(page.getByRole("list", { name: "Presets in use" }).first()).toContainText("Default");
  await page.getByRole("link", { name: "Counted" }).click();
  await expect(page.getByRole("list", { name: "Pages" })).toContainText("Home page3 views");
  await page.getByRole("radio", { name: "7 days" }).click();
  await expect(page.getByRole("heading", { name: "Page views in the last 7 days" })).toBeVisible();
  const chart = page.getByRole("slider", { name: "Views by day" });
  await expect(chart).toHaveAttribute("aria-valuetext", /so far: \d views?/);
  await chart.press("Home");
  await expect(chart).toHaveAttribute("aria-valuetext", /\d{4}: 0 views$/);
  await expect(page.locator("[data-publish]")).toHaveCount(1);
  await page.getByText("Show as a table").press("Enter");
  await expect(page.getByRole("cell", { name: "version 1 of default" })).toBeVisible();
  await page.setViewportSize({ width: 390, height: 800 });
  await expect(page.locator("html")).toHaveJSProperty("scrollWidth", 390);
  await expectAccessible(page);
});
