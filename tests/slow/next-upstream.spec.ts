import { join } from "node:path";
import { expect, test } from "../support/e2e";
import { startOwnServer } from "../support/installation";
import { askForLink, newAddress } from "../support/members";
import { startNextApp } from "../support/next-app";

test("a Next.js app works behind the gateway, beside the portal's own sign-in", async ({
  page,
}) => {
  test.slow();
  const app = await startNextApp([
    join(import.meta.dirname, "next-upstream", "app"),
    "tsconfig.json",
    "package.json",
  ]);
  const own = await startOwnServer({
    UPSTREAM_URL: `http://127.0.0.1:${app.port}`,
    UPSTREAM_THEME: "shadcn",
    UPSTREAM_MEMBERS_ONLY: "true",
  });
  try {
    await own.addPartner("acme", "Acme", { mode: { default: "dark" } });
    const url = `http://acme.localhost:${own.port}`;
    const missing: string[] = [];
    page.on("response", (response) => response.status() >= 400 && missing.push(response.url()));
    await page.goto(url);
    await page.goto(await askForLink(page, newAddress()));
    await page.getByRole("button", { name: "Continue" }).click();

    await expect(async () => {
      await page.getByRole("button", { name: /Greet|Hello/ }).click();
      await expect(page.getByRole("button")).toHaveText("Hello, acme", { timeout: 2000 });
    }).toPass({ timeout: 30_000 });
    await page.evaluate(() => Object.assign(window, { isSameDocument: true }));
    await page.getByRole("link", { name: "Go on" }).click();
    await expect(page.getByRole("heading")).toHaveText("Second page");
    expect(await page.evaluate(() => "isSameDocument" in window)).toBe(true);
    await expect(page.locator("html")).toHaveClass("antialiased dark");
    await expect(page.locator('link[href="/brand/shadcn.css"]')).toHaveCount(1);
    expect(await (await page.goto(`${url}/api/health`))!.json()).toEqual({ app: "theirs" });
    expect(missing).toEqual([]);
  } finally {
    await Promise.all([own.stop(), app.stop()]);
  }
});
