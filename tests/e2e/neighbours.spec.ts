import { expect, expectAccessible, newPartner, server, sql, STUDIO, test } from "../support/e2e";
import { bodyChunks } from "../support/heavy-inputs";
import { fileForm, openRequest, send } from "../support/http";
import { logoPath } from "../support/logos";

async function partnerWithGuide() {
  const partner = await newPartner();
  await sql(
    `INSERT INTO "Page" (id, "partnerId", position, slug, title, description, body, "inMenu",
       "membersOnly", "modeForced", "updatedAt")
     VALUES (gen_random_uuid(), $1, 0, 'guide', 'First guide', '', '', false, false, false, now())`,
    [partner.id],
  );
  await partner.publish({ brand: { tagline: "Guides" } });
  return partner;
}

test("nothing in a stranger's request makes a cached page render again", async () => {
  const { id, host, get } = await partnerWithGuide();
  const first = await get("/guide");
  const router = await get("/guide?_rsc=1", { rsc: "1" });
  expect([first.text, router.text]).toEqual(Array(2).fill(expect.stringContaining("First guide")));
  expect(router.headers["content-type"]).toContain("text/x-component");
  const kept = [first, router, await get(), await get("/", { rsc: "1" }), await get("/nothing")];
  // No revision rises, so only a new render can show this.
  await sql(`UPDATE "Page" SET title = 'Second guide' WHERE "partnerId" = $1`, [id]);

  const paths = [
    ...["/guide", "/GUIDE", "/guide?x=1", "/guide?_rsc", "/guide#/", "/guide#//", "/guide/"],
    ...["//guide", "/./guide", "/x/../guide", "/guide/.", "/./", "/%67uide", "/guide.rsc", "/x\\y"],
    ...["/_next/data/x/guide.json", "/_next/x", "/_next/static/../../guide", "/.well-known/x/"],
    ...["/x/../_next/static/y", "/_next/static/y", `http://${host}/guide`, "*"],
  ];
  const variants = [
    ...["1", "2", ""].map((rsc) => ({ headers: { rsc } })),
    ...[
      { rsc: "1", "next-router-state-tree": '["",{}]', "next-url": "/x" },
      { rsc: "1", "next-router-prefetch": "1", "next-router-segment-prefetch": "/_tree" },
      { "next-action": "0".repeat(42), "x-nextjs-data": "1", "x-middleware-prefetch": "1" },
      { "x-render": "1", "x-prerender-revalidate": "1", "cache-control": "no-cache" },
      { range: "bytes=0-", cookie: "mode=x; session-0=x; __prerender_bypass=x" },
    ].map((headers) => ({ headers })),
    ...["GET", "POST", "PUT", "OPTIONS"].map((method) => ({ method })),
  ];
  for (const path of paths) {
    for (const variant of variants) {
      const { text } = await send(server.port, host, path, variant);
      const isNewRender = text.includes("Acme") && !kept.some((page) => page.text === text);
      expect(isNewRender || text.includes("Second guide"), JSON.stringify([path, variant])).toBe(
        false,
      );
    }
  }
});

test("Next's router, which next/link drives, moves between cached pages without a reload", async ({
  page,
}) => {
  const { url } = await partnerWithGuide();
  // The cached pages here have no client component, and so no router of their own.
  await page.goto(`${url}/sign-in`);
  await page.waitForFunction("window.next?.router");
  const prefetched = page.waitForResponse(/\/guide/);
  await page.evaluate(`window.stayed = true; next.router.prefetch("/guide")`);
  await prefetched;
  await page.evaluate(`next.router.push("/guide?from=home")`);
  await expect(page.getByRole("heading", { name: "First guide" })).toBeVisible();
  await expect(page).toHaveURL(`${url}/guide?from=home`);

  const refreshed = page.waitForResponse(/\/guide/);
  await page.evaluate("next.router.refresh()");
  await refreshed;
  await page.evaluate(`next.router.push("/")`);
  await expect(page.getByRole("heading", { name: "First guide" })).toBeHidden();
  expect(await page.evaluate("window.stayed")).toBe(true);
});

test("strangers' large bodies are refused while they are still being sent", async () => {
  const { host, theme } = await newPartner();
  const held = Array.from({ length: 20 }, () => openRequest(server.port, host, "/mode"));
  for (const { body } of held) for (const chunk of bodyChunks()) body.write(chunk);
  for (const { body, answer } of held) {
    expect(JSON.parse((await answer).text)).toMatchObject({ status: 413, code: "too_large" });
    body.destroy();
  }
  const body = fileForm(Buffer.alloc(5_000_000));
  const upload = await fetch(`http://127.0.0.1:${server.port}/api/v1${theme}/logo`, {
    method: "POST",
    body,
  });
  expect([upload.status, upload.headers.get("www-authenticate")]).toEqual([401, "Bearer"]);
});

test("the assets screen shows what is used, and says why a full store refuses", async ({
  admin,
}) => {
  const { id, slug } = await newPartner({ logo: "app-icon.png" });
  await admin.goto(`${STUDIO}/partners/${slug}/assets`);
  await expect(admin.getByText(/^\d+ KB of 1 GB used$/)).toBeVisible();

  await sql(`UPDATE "Asset" SET size = 2 ^ 30 WHERE "partnerId" = $1 AND kind = 'logo'`, [id]);
  await admin.reload();
  await expect(admin.getByRole("meter")).toHaveAttribute("aria-valuenow", "100");
  await expect(admin.getByRole("button", { name: /Upload/ })).toBeEnabled();
  await admin.locator("input[type=file]").setInputFiles(logoPath("logo.webp"));
  await expect(admin.getByText(/1 GB of 1 GB is in use. Delete unused files/)).toBeVisible();
  await expectAccessible(admin);
});
