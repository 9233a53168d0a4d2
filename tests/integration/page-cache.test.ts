import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { gunzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import type { PortalLocation } from "@/lib/routing/locate";
import { withPageCache } from "@/lib/server/portal/page-cache";
import { planPortal, type PortalPlan } from "@/lib/server/portal/plan-portal";
import { locateRequest } from "@/lib/server/sites/locate-request";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { patchDraft } from "@/lib/server/themes/save-draft";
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
    const location = locateRequest(request).location as PortalLocation;
    const plan = (await planPortal(location, "", request.headers.cookie)) as PortalPlan;
    render(response.setHeader("x-middleware-rewrite", plan.internalPath));
  });
  const handle = withPageCache(next, { server, selfAddress: { hostname: "127.0.0.1", port } });
  server.on("request", (request, response) => {
    request.headers["x-forwarded-host"] = request.headers.host;
    void handle(request, response);
  });
  const get = (headers = {}) => send(port, `${tenant.slug}.localhost`, "/", { headers });
  return { get, next };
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
