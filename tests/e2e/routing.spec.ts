import { expect, newPartner, server, test } from "../support/e2e";
import { send } from "../support/http";

let acme, globex;
const studio = `localhost:${server.port}`;

test.beforeAll(async () => {
  acme = await newPartner({ name: "Acme", logo: "app-icon.png" });
  globex = await newPartner({ name: "Globex", patch: { seeds: { primary: "#7048e8" } } });
});

test("each partner's first HTML has its own name, logo and theme", async () => {
  const [first, second] = [(await acme.get()).text, (await globex.get()).text];
  expect(first).toMatch(/<head>.*--brand-primary:#0ca678.*<\/head>/s);
  expect(first).toMatch(/<head>.*<title>Acme<\/title>.*<\/head>/s);
  expect(first).toMatch(/<img data-part="logo"[^>]*src="\/brand\/assets\/[\da-f]{32}/);
  expect(second).toContain("--brand-primary:#7048e8");
  expect(second).not.toMatch(/Acme|#0ca678/);
});

test("the cookie names the mode, and junk changes nothing", async () => {
  const htmlTag = async (cookie) => /<html[^>]*>/.exec((await acme.get("/", { cookie })).text)![0];
  expect(await htmlTag("mode=dark")).toBe('<html lang="en" dir="ltr" data-theme="dark">');
  expect(await htmlTag("mode=light")).toBe('<html lang="en" dir="ltr" data-theme="light">');
  for (const cookie of ["mode=system", "mode=../../x", 'mode="><b', "mode=%E0%A4%A", "mode="]) {
    expect(await htmlTag(cookie)).toBe('<html lang="en" dir="ltr">');
  }
});

test("after each publish the very next request is fresh", async () => {
  const partner = await newPartner();
  for (const primary of ["#c2255c", "#1864ab", "#2b8a3e"]) {
    await partner.get();
    await partner.publish({ seeds: { primary } });
    expect((await partner.get()).text).toContain(`--brand-primary:${primary}`);
  }
});

test("a page revalidates by ETag, and no shared cache may keep it", async () => {
  await acme.get();
  const { headers } = await acme.get();
  expect(headers["cache-control"]).toBe("private, max-age=0, must-revalidate");
  expect((await acme.get("/", { "if-none-match": headers.etag })).status).toBe(304);
  expect((await acme.get("/", { "if-none-match": headers.etag, cookie: "mode=dark" })).status).toBe(
    200,
  );
});

test("a host matches whatever its case, port or trailing dot, and nothing else does", async () => {
  for (const host of [
    acme.host.toUpperCase(),
    `${acme.slug}.localhost`,
    `${acme.slug}.localhost.:1`,
  ]) {
    expect((await send(server.port, host)).text).toContain("<title>Acme</title>");
  }
  for (const host of [`${acme.slug}.other.example`, `x.${acme.host}`, "nobody.localhost"]) {
    const { status, text, headers } = await send(server.port, host);
    expect([status, headers["cache-control"]]).toEqual([404, "no-store"]);
    expect(text).not.toMatch(/acme|tincture/i);
  }
});

test("forged headers change nothing", async () => {
  const { text } = await acme.get();
  for (const forged of [
    { "x-partner-id": globex.id },
    { "x-portal-view": "x" },
    { "x-forwarded-host": globex.host },
    { "x-forwarded-host": studio, "x-forwarded-proto": "https" },
    { "x-middleware-subrequest": "middleware:middleware:middleware:middleware:middleware" },
  ]) {
    expect((await acme.get("/", forged)).text).toBe(text);
  }
  const onStudio = await send(server.port, studio, "/sign-in", {
    headers: { "x-partner-id": acme.id },
  });
  expect(onStudio.text).toContain("<title>Sign in · Tincture</title>");
});

test("internal paths are reachable from no host", async () => {
  const [view] = /[\da-f-]{36}_\d+_system_host_0_0/.exec(
    (await globex.get("/", { rsc: "1" })).text,
  )!;
  const paths = [
    `/portal/${view}`,
    `/%70ortal/${view}`,
    `/_next/static/../../portal/${view}`,
    `/_next/static/%2e%2e/%2e%2e/portal/${view}`,
    `/portal/${view}.rsc`,
    `/portal/${view}/brand/theme.css`,
  ];
  for (const host of [studio, acme.host, "nobody.localhost"]) {
    for (const path of paths) {
      const { status, text } = await send(server.port, host, path);
      expect(status, `${host}${path}`).not.toBe(200);
      expect(text).not.toMatch(/Globex|#7048e8/);
    }
  }
});

test("the studio and its API are not served on a partner's host, but the health check is", async () => {
  for (const path of [
    "/setup",
    acme.theme,
    `/api/v1${acme.theme}/draft`,
    `/preview/${acme.slug}/default`,
    "/icon.svg",
    "/_next/image?url=/icon.svg&w=64&q=75",
  ]) {
    const { status, text } = await acme.get(path, { authorization: `Bearer ${server.key}` });
    expect(status, path).toBe(404);
    expect(text).not.toMatch(/tincture/i);
  }
  expect((await acme.get("/api/health")).status).toBe(200);
  expect((await send(server.port, "nobody.example", "/api/health")).status).toBe(200);
});

test("a partner's files are served on its own host alone", async () => {
  const [logo] = /\/brand\/assets\/[\w.-]+/.exec((await acme.get()).text)!;
  expect(await acme.get(logo)).toMatchObject({
    status: 200,
    headers: { "cache-control": "public, max-age=31536000, immutable" },
  });
  expect((await globex.get(logo)).status).toBe(404);
  expect((await acme.get("/brand/assets/..%2F..%2Fsecrets%2Fauth")).status).toBe(404);
});
