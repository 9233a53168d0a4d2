import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { encode } from "next-auth/jwt";
import { expect, onTestFinished, test, vi } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { memberSession } from "@/lib/server/auth/session";
import { createPage } from "@/lib/server/content/create-page";
import { updatePage } from "@/lib/server/content/update-page";
import { db } from "@/lib/server/infra/database";
import { authSecret } from "@/lib/server/infra/secrets";
import { setSuspended } from "@/lib/server/partners/suspend-partner";
import { withPageCache } from "@/lib/server/portal/page-cache";
import { planPortal, renderedFor } from "@/lib/server/portal/plan-portal";
import { locateRequest } from "@/lib/server/sites/locate-request";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { patchDraft } from "@/lib/server/themes/save-draft";
import { REVALIDATE } from "@/lib/server/web/file-response";
import { send } from "../support/http";
import { newTenant } from "../support/tenants";

const MB = 1024 * 1024;

/** The cache in front of `render`, which stands for Next: no real page fails on demand. */
async function serve(render, beforeRouting?) {
  const tenant = await newTenant();
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;

  const next = vi.fn(async (request, response) => {
    await beforeRouting?.(tenant);
    const { location } = locateRequest(request);
    if (typeof location !== "string") {
      const asMember = renderedFor(new Headers(request.headers)) === "member";
      const plan = await planPortal(location, "", request.headers.cookie, { asMember });
      if (plan instanceof Response) return void response.writeHead(plan.status).end();
      response.setHeader("x-middleware-rewrite", plan.internalPath);
    }
    render(response, request);
  });
  const handle = withPageCache(next, { server, selfAddress: { hostname: "127.0.0.1", port } });
  server.on("request", (request, response) => {
    request.headers["x-forwarded-host"] = request.headers.host;
    void handle(request, response);
  });
  const get = (headers = {}) => send(port, `${tenant.slug}.localhost`, "/", { headers });
  const file = (path, headers = {}, host = `${tenant.slug}.localhost`) =>
    send(port, host, path, { headers });
  return { get, file, next, tenant };
}

test.each([
  ["is too large to read", 500, (response) => response.end(Buffer.alloc(17 * MB))],
  ["is too large to keep", 500, (response) => response.end(randomBytes(3 * MB))],
  ["throws", 500, (response) => response.writeHead(500).end("Sorry")],
  ["breaks off", 503, (response) => response.destroy()],
  ["redirects", 307, (response) => response.writeHead(307, { location: "/a" }).end()],
  ["is not found", 404, (response) => response.writeHead(404).end("Gone")],
])("a page that %s is not rendered again for each visitor", async (_, status, render) => {
  const { get, next } = await serve(render);
  const answers = [...(await Promise.all([get(), get()])), await get()];
  expect(answers.map((answer) => answer.status)).toEqual([status, status, status]);
  expect(next).toHaveBeenCalledTimes(1);
});

test("a failed page is tried again after a while", async () => {
  const statuses = [500, 200];
  const { get, next } = await serve((response) => response.writeHead(statuses.shift()).end("Hi"));
  expect(await get()).toMatchObject({ status: 500, headers: { "cache-control": "no-store" } });
  await vi.waitFor(async () => expect((await get()).status).toBe(200), {
    timeout: 30_000,
    interval: 250,
  });
  expect(next).toHaveBeenCalledTimes(2);
});

test("a long page is served whole, compressed or not, from one render", async () => {
  const page = "&amp;".repeat(MB);
  const { get, next } = await serve((response) => response.end(page));
  expect((await get()).text === page).toBe(true);
  expect(String(gunzipSync((await get({ "accept-encoding": "gzip" })).bytes)) === page).toBe(true);
  expect(next).toHaveBeenCalledTimes(1);
});

test("a visitor whose render is overtaken by a publish gets the new page", async () => {
  const publish = vi.fn().mockImplementationOnce(async ({ editor, ref }) => {
    await patchDraft(editor, ref, { brand: { tagline: "New" } });
    await publishTheme(editor, ref);
  });
  const { get, next } = await serve((response) => response.end("Hi"), publish);
  expect(await get()).toMatchObject({ status: 200, text: "Hi" });
  expect(next).toHaveBeenCalledTimes(2);
});

test("a page's old address redirects at once, whatever was cached, and renders nothing", async () => {
  const { file, next, tenant } = await serve((response, { url }) => response.end(url));
  await createPage(tenant.editor, tenant.slug, { title: "A", slug: "old" });
  expect((await file("/old")).text).toBe("/old");
  await updatePage(tenant.editor, tenant.slug, "old", { title: "A", slug: "new" });
  // All unknown paths share this page, so a warm one must not be taken for the answer.
  await file("/nothing");
  next.mockClear();
  expect(await file("/Old?from=mail")).toMatchObject({
    status: 308,
    headers: { location: "/new?from=mail", "cache-control": "no-store" },
  });
  expect(next).not.toHaveBeenCalled();
});

const PUBLIC = { "cache-control": REVALIDATE, "content-type": "text/css" };
const echo = (response, { url }) => response.writeHead(200, PUBLIC).end(url);

test("a file is loaded once, and sent in the best encoding that is accepted", async () => {
  const { file, next } = await serve(echo);
  const accepting = (encodings) => file("/brand/new.css", { "accept-encoding": encodings });
  const [br, gzip, plain] = await Promise.all(["gzip, br", "br;q=0, gzip", ""].map(accepting));
  const texts = [brotliDecompressSync(br.bytes), gunzipSync(gzip.bytes), plain.bytes].map(String);
  expect(texts).toEqual(Array(3).fill("/brand/new.css"));
  expect(br.headers).toMatchObject({ ...PUBLIC, vary: "Accept-Encoding" });
  expect((await file("/brand/new.css", { "if-none-match": br.headers.etag })).status).toBe(304);
  expect(next).toHaveBeenCalledTimes(1);
});

test("only a stylesheet's options make another entry, and invalid ones reach the route", async () => {
  const { file, next } = await serve(echo);
  for (const query of ["tailwind=3", "x=1&tailwind=3", "tailwind=3&x=2"]) {
    expect((await file(`/brand/a.css?${query}`)).text).toBe("/brand/a.css?tailwind=3");
    expect((await file(`/brand/a.json?${query}`)).text).toBe("/brand/a.json");
  }
  expect(next).toHaveBeenCalledTimes(2);
  expect((await file("/brand/a.css?tailwind=9")).text).toBe("/brand/a.css?tailwind=9");
});

test("on the studio's host a file follows a publish and a suspension, however spelled", async () => {
  const { file, next, tenant } = await serve(echo);
  const get = (name) => file(`/brand/partners/${name}/theme.css`, {}, "localhost");
  for (const name of [tenant.slug.toUpperCase(), tenant.slug]) await get(name);
  expect(next).toHaveBeenCalledTimes(1);

  await patchDraft(tenant.editor, tenant.ref, { brand: { tagline: "New" } });
  await publishTheme(tenant.editor, tenant.ref);
  await get(tenant.slug);
  await get(tenant.slug);
  expect(next).toHaveBeenCalledTimes(2);

  await file("/brand/fonts/a.woff2");
  await setSuspended(OPERATOR, tenant.slug, true);
  expect((await file("/brand/fonts/a.woff2")).status).toBe(404);
  await get(tenant.slug);
  await get(tenant.slug);
  expect(next).toHaveBeenCalledTimes(6);
});

test("a route that acts gets each visitor's own request, once", async () => {
  const { file, next } = await serve(echo);
  const paths = ["/brand/sign-in?token=a", "/brand/sign-in?token=b"];
  for (const path of paths) await file(path);
  expect(next.mock.calls.map(([{ url }]) => url)).toEqual(paths);
});

test.each([
  ["is private", { "cache-control": "private" }],
  ["sets a cookie", { ...PUBLIC, "set-cookie": "a=b" }],
])("a file that %s is not shared", async (_, headers) => {
  const { file } = await serve((response, request) =>
    response.writeHead(200, headers).end(request.headers.cookie),
  );
  for (const cookie of ["who=ada", "who=kim"]) {
    expect((await file("/brand/me.json", { cookie })).text).toBe(cookie);
  }
});

test("a missing file is served as soon as it exists, and one too large to keep, whole", async () => {
  const statuses = [404];
  const body = randomBytes(3 * MB);
  const { file } = await serve((response) => {
    const status = statuses.shift();
    response.writeHead(status ?? 200, PUBLIC).end(status ? "" : body);
  });
  expect((await file("/brand/assets/a.woff2")).status).toBe(404);
  expect((await file("/brand/assets/a.woff2")).bytes.equals(body)).toBe(true);
});

test("one partner's large files evict neither another's, nor its own pages", async () => {
  const large = Buffer.alloc(2 * MB);
  const { get, file, next } = await serve((response, { url }) =>
    response
      .writeHead(200, { ...PUBLIC, "content-type": "image/png" })
      .end(/\d/.test(url) ? large : url),
  );
  const other = `${(await newTenant()).slug}.localhost`;
  const visit = () => Promise.all([get(), file("/", {}, other), file("/favicon.ico", {}, other)]);
  await visit();
  for (let count = 0; count < 40; count++) await file(`/brand/assets/${count}.png`);
  next.mockClear();
  await visit();
  expect(next).not.toHaveBeenCalled();
  await file("/brand/assets/0.png");
  expect(next).toHaveBeenCalledTimes(1);
});

test("members share one render, made without a session, and a removed one gets none", async () => {
  const { get, next, tenant } = await serve((response) =>
    response.end(/_1$/.test(response.getHeader("x-middleware-rewrite")) ? "Member" : "Visitor"),
  );
  const { cookie: salt } = memberSession(tenant.id);
  const join = async (email) => {
    const { id } = await db().member.create({ data: { partnerId: tenant.id, email } });
    const token = await encode({ token: { sub: id, epoch: 1 }, salt, secret: authSecret() });
    return { id, read: async () => (await get({ cookie: `${salt}=${token}` })).text };
  };
  const [ada, kim] = [await join("ada@example.com"), await join("kim@example.com")];
  expect([await ada.read(), await kim.read()]).toEqual(["Member", "Member"]);
  expect(next.mock.calls.map(([{ headers }]) => headers.cookie)).toEqual(["mode=system"]);

  await db().member.delete({ where: { id: ada.id } });
  expect([await ada.read(), await kim.read()]).toEqual(["Visitor", "Member"]);
});
