import sharp from "sharp";
import { furnishedPartner, part, visit } from "../support/content";
import { api, expect, server, sql, test } from "../support/e2e";
import { fileForm, send } from "../support/http";
import { signInMember } from "../support/members";

let partner, banner;

test.beforeAll(async () => {
  partner = await furnishedPartner();
  const create = { width: 1600, height: 1200, channels: 3, background: "#468" } as const;
  const form = fileForm(await sharp({ create }).png().toBuffer());
  banner = (await api("POST", `/partners/${partner.slug}/assets?kind=banner`, form)).body.name;
  await partner.publish({ brand: { banner } });
});

test.use({ viewport: { width: 390, height: 844 }, deviceScaleFactor: 2 });

test("a phone loads no script, no stylesheet, and pictures of its own size", async ({ page }) => {
  const types = new Set();
  page.on("request", (request) => types.add(request.resourceType()));
  for (const path of ["/nowhere", "/guide", "/"]) await visit(page, partner.url + path);
  expect([...types].filter((type) => type === "script" || type === "stylesheet")).toEqual([]);

  const chosen = await part(page, "banner").evaluate((img: HTMLImageElement) => img.currentSrc);
  expect(chosen).toBe(`${partner.url}/brand/assets/${banner}.720w.webp`);
  const { bytes } = await partner.get(new URL(chosen).pathname);
  expect(await sharp(bytes).metadata()).toMatchObject({ width: 720, height: 540 });
  expect((await partner.get(`/brand/assets/${banner}`)).status).toBe(200);
  expect((await partner.get(`/brand/assets/${banner}.721w.webp`)).status).toBe(404);
});

test("on a slow processor, no transition runs while a page loads", async ({ page, context }) => {
  await page.addInitScript(`
    window.moved = [];
    addEventListener("transitionrun", (event) => moved.push(event.propertyName), true);`);
  const sheets: string[] = [];
  page.on("request", (each) => each.resourceType() === "stylesheet" && sheets.push(each.url()));
  const session = await context.newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  for (const path of ["/", "/sign-in", "/", "/nowhere", "/"]) {
    await visit(page, partner.url + path);
    await page.evaluate(async () => {
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    });
    expect(await page.evaluate("moved"), path).toEqual([]);
  }
  // The cause, which a few loads alone would show only now and then.
  expect(sheets).toEqual([]);
});

test("public files come from the cache, on the partner's host and on the studio's", async () => {
  const headers = { "accept-encoding": "gzip, br" };
  const [script] = /\/_next\/static\/[^"]+\.js/.exec((await partner.get("/sign-in")).text)!;
  const onStudio = `/brand/partners/${partner.slug}/theme.css`;
  // Next itself never answers in Brotli.
  for (const [host, path] of [
    ...["/brand/theme.css", "/manifest.webmanifest", script].map((path) => [partner.host, path]),
    ["localhost", onStudio],
  ]) {
    const first = await send(server.port, host, path, { headers });
    expect([first.status, first.headers["content-encoding"]], path).toEqual([200, "br"]);
    const again = { headers: { "if-none-match": first.headers.etag } };
    expect((await send(server.port, host, path, again)).status, path).toBe(304);
  }

  const [icon] = /\/favicon\.ico\?v=\w+/.exec((await partner.get()).text)!;
  expect((await partner.get(icon)).headers["cache-control"]).toContain("immutable");
  expect((await partner.get(`${icon}0`)).headers["cache-control"]).toContain("must-revalidate");

  await partner.publish({ seeds: { primary: "#c2255c" } });
  expect((await partner.get("/brand/theme.css")).text).toContain("--brand-primary:#c2255c");
  expect((await send(server.port, "localhost", onStudio)).text).toContain(
    "--brand-primary:#c2255c",
  );
});

test("a members' page is rendered once, and is withheld as soon as one is removed", async ({
  page,
  context,
}) => {
  await signInMember(page, partner.url);
  const cookie = (await context.cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");
  const first = await partner.get("/prices", { cookie });
  expect(first.text).toContain("Wholesale is £7.");
  // No revision rises, so only a new render can show this.
  await sql(`UPDATE "Page" SET description = 'Changed' WHERE "partnerId" = $1`, [partner.id]);
  expect((await partner.get("/prices", { cookie })).text).toBe(first.text);

  await sql(`DELETE FROM "Member" WHERE "partnerId" = $1`, [partner.id]);
  const after = await partner.get("/prices", { cookie, "if-none-match": first.headers.etag });
  expect([after.status, after.text.includes("Wholesale")]).toEqual([307, false]);
});
