import { randomUUID } from "node:crypto";
import { expect, onTestFinished, test, vi } from "vitest";
import { addDays, dayOf, KEPT_DAYS } from "@/lib/schemas/usage";
import { OPERATOR } from "@/lib/server/auth/actor";
import { connectDatabase, db, disconnectDatabase } from "@/lib/server/infra/database";
import { startWorkers } from "@/lib/server/infra/jobs";
import { settings } from "@/lib/server/infra/settings";
import { deletePartner } from "@/lib/server/partners/delete-partner";
import { applyPreset } from "@/lib/server/presets/apply-preset";
import { createTheme } from "@/lib/server/themes/create-theme";
import { deleteTheme } from "@/lib/server/themes/delete-theme";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { patchDraft } from "@/lib/server/themes/save-draft";
import { getPartnerUsage } from "@/lib/server/usage/get-partner-usage";
import { getUsage } from "@/lib/server/usage/get-usage";
import { PAGES_A_DAY } from "@/lib/server/usage/tally";
import { ViewCounter } from "@/lib/server/usage/view-counter";
import { pruneViews, USAGE_WORKERS } from "@/lib/server/usage/workers";
import { writeViews } from "@/lib/server/usage/write-views";
import { newCaller } from "../support/api-calls";
import { BROWSER } from "../support/browser-headers";
import { startGateway } from "../support/gateway";
import { send } from "../support/http";
import { outcome } from "../support/refusals";
import { startProxy } from "../support/tcp-proxy";
import { newTenant } from "../support/tenants";

// The clock stands still, so that no test straddles two days.
vi.setSystemTime(Date.now());
const TODAY = dayOf(Date.now());
const SECRET = "s".repeat(32);

async function newSite(name?: string) {
  const tenant = await newTenant(name);
  const { id: themeId } = await db().theme.findFirstOrThrow({ where: { partnerId: tenant.id } });
  const view = { partnerId: tenant.id, themeId, page: "/", mode: "system", isApp: false } as const;
  const store = (...counts) =>
    writeViews({
      id: randomUUID(),
      counts: counts.map((count) => ({ ...view, day: TODAY, ...count })),
    });
  return { ...tenant, view, store, usage: () => getPartnerUsage(tenant.viewer, tenant.slug) };
}

async function pagesOf({ slug }) {
  const { pages } = await getPartnerUsage(OPERATOR, slug);
  return Object.fromEntries(pages.map(({ page, views }) => [page, views]));
}

/** Puts a proxy between this process and its database until the test ends. */
async function breakableDatabase() {
  const url = settings().DATABASE_URL!;
  const proxy = await startProxy(url);
  const reconnect = (to) => disconnectDatabase().then(() => connectDatabase(to));
  await reconnect(proxy.url);
  onTestFinished(() => proxy.stop().then(() => reconnect(url)));
  return proxy;
}

test("the API gives the last 30 days by day, page, theme and mode, with the publishes", async () => {
  const [acme, other] = [await newSite(), await newSite()];
  const themeNamed = async (name) => {
    await createTheme(acme.editor, acme.slug, { name });
    return (await db().theme.findFirstOrThrow({ where: { partnerId: acme.id, name } })).id;
  };
  await acme.store(
    { views: 5 },
    { views: 3, page: "/about", mode: "dark", themeId: await themeNamed("winter") },
    { views: 1, day: addDays(TODAY, -29), themeId: await themeNamed("gone") },
    { views: 100, day: addDays(TODAY, -30) },
  );
  await other.store({ views: 1000 });
  await deleteTheme(acme.editor, { partner: acme.slug, theme: "gone" });
  await patchDraft(acme.editor, acme.ref, { brand: { tagline: "New" } });
  await publishTheme(acme.editor, acme.ref);

  const call = await newCaller({ partner: acme.slug, canWrite: false });
  const usage = async (query = "") =>
    (await call("GET", `/partners/${acme.slug}/usage${query}`)).body;
  const { days, ...rest } = await usage();
  expect(rest).toEqual({
    from: addDays(TODAY, -29),
    to: TODAY,
    views: 9,
    pages: [
      { page: "/", views: 6 },
      { page: "/about", views: 3 },
    ],
    themes: [
      { theme: "default", views: 5 },
      { theme: "winter", views: 3 },
      { theme: null, views: 1 },
    ],
    modes: [
      { mode: "system", views: 6 },
      { mode: "dark", views: 3 },
    ],
    publishes: [{ theme: "default", version: 1, publishedAt: expect.stringContaining(TODAY) }],
  });
  expect(days.map(({ views }) => views)).toEqual([1, ...Array(28).fill(0), 8]);
  expect((await usage("?days=31")).views).toBe(109);
  expect(await usage(`?to=${addDays(TODAY, -1)}`)).toMatchObject({ views: 101, publishes: [] });
  expect(await usage("?from=yesterday")).toMatchObject({ status: 422, errors: [{ path: "from" }] });
  expect(await outcome(getPartnerUsage(other.owner, acme.slug))).toBe("not_found");
});

test("admins get the busiest partners, and the presets of live themes", async () => {
  const presets = async () =>
    Object.fromEntries(
      (await getUsage(OPERATOR)).presets.map(({ slug, themes }) => [slug, themes]),
    );
  const [big, small, own] = [await newSite("Big"), await newSite("Small"), await newSite()];
  const before = await presets();
  const day = addDays(TODAY, -200);
  await small.store({ day, views: 7 });
  await big.store({ day, views: 2e9 }, { day, views: 2e9, mode: "dark" });
  expect((await (await newCaller())("GET", `/usage?from=${day}&to=${day}`)).body).toMatchObject({
    views: 4e9 + 7,
    partners: [
      { slug: big.slug, name: "Big", views: 4e9 },
      { slug: small.slug, views: 7 },
    ],
  });

  await applyPreset(big.editor, big.ref, { preset: "modern", keepColors: true });
  await patchDraft(big.editor, big.ref, { layout: { width: "narrow" } });
  await applyPreset(small.editor, small.ref, { preset: "classic" });
  const typography = { heading: "Lora", body: "Lora", mono: "Fira Code", baseSize: 20 };
  await patchDraft(own.editor, own.ref, { typography });
  await publishTheme(big.editor, big.ref);
  await publishTheme(own.editor, own.ref);
  await createTheme(big.editor, big.slug, { name: "unserved", copyOf: "default" });
  expect(await presets()).toEqual({ ...before, default: before.default - 2, modern: 1, null: 1 });
  expect(await outcome(getUsage(big.owner))).toBe("forbidden");
});

test("servers that write at once add up, and a batch that is sent twice counts once", async () => {
  const sites = [await newSite(), await newSite()];
  const servers = Array.from({ length: 4 }, () => new ViewCounter());
  const flushes = [];
  for (let round = 0; round < 5; round++) {
    for (const server of servers) {
      for (const { view } of sites.reverse()) server.count(view);
      flushes.push(server.flush());
    }
  }
  await Promise.all(flushes);
  const batch = { id: randomUUID(), counts: [{ ...sites[0].view, day: TODAY, views: 100 }] };
  await Promise.all([writeViews(batch), writeViews(batch)]);
  expect(await Promise.all(sites.map(pagesOf))).toEqual([{ "/": 120 }, { "/": 20 }]);
});

test("views wait while the database is away, and are written on a timer and at the stop", async () => {
  const [acme, database, counter] = [
    await newSite(),
    await breakableDatabase(),
    new ViewCounter(2),
  ];
  database.set("down");
  for (const page of ["/", "/", "/about", "/no-room"]) {
    counter.count({ ...acme.view, page });
    await counter.flush();
  }
  expect([counter.waiting, counter.totals.dropped]).toEqual([3, 1]);
  database.set("up");
  const stopTimer = counter.start(20);
  await expect.poll(() => pagesOf(acme), { timeout: 20_000 }).toEqual({ "/": 2, "/about": 1 });
  await stopTimer();

  const stop = counter.start();
  counter.count(acme.view);
  await stop();
  expect(await pagesOf(acme)).toEqual({ "/": 3, "/about": 1 });
});

test("a deleted partner's views go with it, and hold up nobody else's", async () => {
  const [gone, acme, counter] = [await newSite(), await newSite(), new ViewCounter()];
  await gone.store({ views: 1 });
  for (const { view } of [gone, acme]) counter.count(view);
  await deletePartner(OPERATOR, gone.slug);
  await counter.flush();
  expect(await db().dailyViews.count({ where: { partnerId: gone.id } })).toBe(0);
  expect(await pagesOf(acme)).toEqual({ "/": 1 });
});

test("made-up paths fill only so many rows of a day, over all servers and batches", async () => {
  const acme = await newSite();
  const visit = (pages, isApp = true) => {
    const counter = new ViewCounter();
    for (const page of pages) counter.count({ ...acme.view, page, isApp });
    return counter.flush();
  };
  await visit(["/invoices"]);
  const madeUp = (server) => Array.from({ length: 80 }, (_, at) => `/x${server}-${at}`);
  await Promise.all([1, 2, 3].map((server) => visit(madeUp(server))));
  await visit(["/invoices"]);
  await visit(["/about", "/about"], false);
  expect(await db().dailyViews.count({ where: { partnerId: acme.id } })).toBe(PAGES_A_DAY + 2);
  expect(await pagesOf(acme)).toMatchObject({ "/*": 141, "/invoices": 2, "/about": 2 });
});

test("days are kept for two years", async () => {
  const acme = await newSite();
  const ago = (days) => ({ day: addDays(TODAY, -days), views: days });
  await acme.store(ago(KEPT_DAYS - 1), ago(KEPT_DAYS));
  await pruneViews();
  const kept = await db().dailyViews.findMany({ where: { partnerId: acme.id } });
  expect(kept).toMatchObject([{ views: KEPT_DAYS - 1 }]);
});

const answer =
  (status, type = "text/html", more = {}) =>
  (_, response) =>
    response.writeHead(status, { "content-type": type, ...more }).end();

test("the gateway counts the app's pages, and none of its other answers", async () => {
  const routes = {
    "/invoices/17": answer(200),
    "/same": answer(304),
    "/routed": answer(200, "text/x-component"),
    "/same.pdf": answer(304),
    "/moved": answer(302),
    "/missing": answer(404),
    "/picture": answer(200, "image/png"),
    "/download": answer(200, "text/html", { "content-disposition": "attachment" }),
  };
  const { get, partner } = await startGateway({}, routes);
  for (const path of [...Object.keys(routes), "/json", "/brand/theme.css"]) {
    await get(`${path}?token=secret`, { ...BROWSER, cookie: "mode=dark" });
  }
  await get("/invoices/17", BROWSER, { method: "HEAD" });
  await get("/invoices/17", BROWSER, { method: "POST" });
  await get("/invoices/17", { ...BROWSER, "sec-purpose": "prefetch" });
  settings().COUNT_VIEWS = false;
  await get("/invoices/17", BROWSER);
  expect(await pagesOf(partner)).toEqual({ "/invoices/*": 1, "/same": 1, "/routed": 1 });
  const { modes } = await getPartnerUsage(OPERATOR, partner.slug);
  expect(modes).toEqual([{ mode: "dark", views: 3 }]);
});

test("forward auth counts what a browser asks for as a page", async () => {
  const { get, partner } = await startGateway({ FORWARD_AUTH_SECRET: SECRET });
  const ask = (uri, more = {}) =>
    get("/api/forward-auth", {
      ...BROWSER,
      "x-forward-auth-secret": SECRET,
      "x-forwarded-uri": uri,
      ...more,
    });
  await ask("/orders?page=2");
  await ask("/orders/17.pdf");
  await ask("/orders", { "x-forwarded-method": "POST" });
  await ask("/orders", { "x-forward-auth-secret": "wrong" });
  expect(await pagesOf(partner)).toEqual({ "/orders": 1 });
});

test("there are no metrics without METRICS_TOKEN", async () => {
  const { port } = await startGateway();
  const headers = { authorization: `Bearer ${SECRET}` };
  expect((await send(port, "localhost", "/metrics", { headers })).status).toBe(299);
});

test("metrics need the token, grow with no request, and outlast the database", async () => {
  await (
    await startWorkers(USAGE_WORKERS)
  )();
  const { port, get, partner } = await startGateway(
    { METRICS_TOKEN: SECRET },
    { "/": answer(200) },
  );
  const scrape = (token = SECRET, host = "tincture:3000") =>
    send(port, host, "/metrics", { headers: { authorization: `Bearer ${token}` } });
  const ours = async () => {
    const lines = (await scrape()).text.matchAll(/^tincture_(\S+) (\S+)$/gm);
    return Object.fromEntries(Array.from(lines, ([, name, value]) => [name, Number(value)]));
  };
  for (const host of ["localhost", "192.0.2.1"])
    expect((await scrape("no", host)).status).toBe(401);
  expect(JSON.parse((await get("/metrics")).text)).toMatchObject({ url: "/metrics" });
  expect(await scrape()).toMatchObject({
    headers: { "content-type": expect.stringContaining("text/plain; version=0.0.4") },
    text: expect.stringContaining("\nprocess_cpu_seconds_total "),
  });

  const before = await ours();
  await get("/", BROWSER);
  for (const name of ["one", "two"]) {
    await get(`/${name}`);
    await send(port, `${name}.example`, `/${name}`, { method: "PATCH" });
  }
  const after = await ours();
  expect(Object.keys(after)).toEqual(Object.keys(before));
  expect(JSON.stringify(after)).not.toContain(partner.slug);
  expect(after).toMatchObject({
    page_views_total: before.page_views_total + 1,
    page_views_waiting: 1,
    database_up: 1,
    'http_request_duration_seconds_count{surface="portal",status="2xx"}': 6,
    'jobs{queue="views-prune",state="failed"}': 0,
  });

  (await breakableDatabase()).set("hanging");
  expect(await ours()).toMatchObject({ database_up: 0, page_views_waiting: 1 });
});
