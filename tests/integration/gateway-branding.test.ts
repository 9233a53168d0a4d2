import { once } from "node:events";
import { get as httpGet } from "node:http";
import * as zlib from "node:zlib";
import { expect, test } from "vitest";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { patchDraft } from "@/lib/server/themes/save-draft";
import { startGateway } from "../support/gateway";
import { PAGE } from "../support/upstream";

const HTML = { "content-type": "text/html; charset=utf-8" };
const page = (_, response) => response.writeHead(200, HTML).end(PAGE);

test.each([
  ["css", "theme", 'data-theme="dark"'],
  ["daisyui", "daisyui", 'data-theme="dark"'],
  ["bootstrap", "bootstrap", 'data-bs-theme="dark"'],
  ["shadcn", "shadcn", 'class="dark"'],
])("%s adds its stylesheet, the icons and the mode", async (UPSTREAM_THEME, file, mode) => {
  const { get } = await startGateway({ UPSTREAM_THEME }, { "/": page });
  const { text } = await get("/", { cookie: "mode=dark" });
  expect(text).toContain(
    `<html lang="en" ${mode}><head><title>Ledger</title><link rel="stylesheet" href="/brand/${file}.css">`,
  );
  expect(text).toMatch(/href="\/favicon\.ico.*appleIcon.*<\/head><body><h1>Größe<\/h1>/);
  expect(text).not.toMatch(/own\.png|<script/);
  expect((await get("/", { cookie: "mode=light" })).text).not.toContain("dark");
});

test("without UPSTREAM_THEME a page passes byte for byte", async () => {
  const { get } = await startGateway({}, { "/": page });
  expect((await get()).text).toBe(PAGE);
});

test.each([
  ["identity", undefined, undefined],
  ["gzip", zlib.createGzip, zlib.createGunzip],
  ["deflate", zlib.createDeflate, zlib.createInflate],
  ["br", zlib.createBrotliCompress, zlib.createBrotliDecompress],
])("the head of a page in %s arrives before its end is written", async (name, pack, unpack) => {
  let finish, offered;
  const { port, host } = await startGateway(
    { UPSTREAM_THEME: "css" },
    {
      "/": (request, response) => {
        offered = request.headers["accept-encoding"];
        response.writeHead(200, { ...HTML, ...(pack && { "content-encoding": name }) });
        const body = pack?.() ?? response;
        if (pack) body.pipe(response);
        body.write(PAGE.slice(0, PAGE.indexOf("<h1>")));
        body.flush?.();
        finish = () => body.end("the end");
      },
    },
  );
  const headers = { host, "accept-encoding": `zstd, ${name}` };
  const [answer] = await once(httpGet({ host: "127.0.0.1", port, headers }), "response");
  let text = "";
  const body = (unpack ? answer.pipe(unpack()) : answer).on("data", (chunk) => (text += chunk));
  await expect.poll(() => text).toMatch(/theme\.css.*<body>$/);
  finish();
  await once(body, "end");
  expect([offered, text.slice(-13)]).toEqual([name, "<body>the end"]);
});

test("a page is revalidated only while the app's page, the brand and the mode all stand", async () => {
  const { partner, host, get } = await startGateway(
    { UPSTREAM_THEME: "css" },
    {
      "/": ({ headers }, response) => {
        const isFresh = headers["if-none-match"] === '"v1"' || headers["if-modified-since"];
        response.writeHead(isFresh ? 304 : 200, {
          ...(!isFresh && { ...HTML, "content-length": Buffer.byteLength(PAGE) }),
          etag: '"v1"',
          "last-modified": new Date(0).toUTCString(),
          "content-security-policy": "default-src 'none'",
        });
        response.end(PAGE);
      },
    },
  );
  const first = await get();
  expect(first.text).toMatch(/theme\.css\?imports=none.*<\/html>$/);
  const { etag, "content-security-policy": policy } = first.headers;
  expect(policy).toContain(`default-src 'none'; style-src ${host}/brand/;`);
  const same = { etag, "content-security-policy": policy, vary: "Cookie" };
  const head = await get("/", {}, { method: "HEAD" });
  expect(head.headers).toMatchObject(same);
  expect(head.headers).not.toHaveProperty("content-length");

  const again = (more = {}) => get("/", { "if-none-match": etag, ...more });
  expect(await again()).toMatchObject({ status: 304, headers: same });
  expect((await again({ cookie: "mode=dark" })).status).toBe(200);
  const unbranded = { accept: "text/html", "if-none-match": '"v1"', "if-modified-since": "x" };
  expect((await again(unbranded)).status).toBe(200);
  // A file that is no page keeps the app's own validators.
  expect(await again({ "if-none-match": '"v1"' })).toMatchObject({
    status: 304,
    headers: { etag: '"v1"' },
  });

  await patchDraft(partner.owner, partner.ref, { mode: { default: "dark", forced: true } });
  await publishTheme(partner.owner, partner.ref);
  expect((await again({ cookie: "mode=light" })).text).toContain('data-theme="dark"');
});

test.each([
  ["JSON", 200, { "content-type": "application/json" }],
  ["a download", 200, { ...HTML, "content-disposition": "attachment" }],
  ["a range", 206, HTML],
  ["an unknown encoding", 200, { ...HTML, "content-encoding": "zstd" }],
])("%s passes untouched", async (_, status, headers) => {
  const route = (_, response) => response.writeHead(status, { ...headers, etag: '"a"' }).end(PAGE);
  const { get } = await startGateway({ UPSTREAM_THEME: "css" }, { "/": route });
  expect(await get()).toMatchObject({ text: PAGE, headers: { etag: '"a"' } });
});

test("a damaged compressed page is cut off, and the server goes on", async () => {
  const route = (_, response) =>
    response.writeHead(200, { ...HTML, "content-encoding": "gzip" }).end(PAGE);
  const { get } = await startGateway({ UPSTREAM_THEME: "css" }, { "/bad": route });
  await expect(get("/bad")).rejects.toThrow();
  expect((await get()).status).toBe(200);
});
