import { createHash } from "node:crypto";
import { once } from "node:events";
import { get as httpGet } from "node:http";
import { Readable } from "node:stream";
import { createLocalJWKSet, jwtVerify } from "jose";
import { expect, test } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { publicKeys } from "@/lib/server/gateway/partner-token";
import { db } from "@/lib/server/infra/database";
import { setSuspended } from "@/lib/server/partners/suspend-partner";
import { newMember, startGateway } from "../support/gateway";
import { bodyChunks } from "../support/heavy-inputs";
import { openRequest, send } from "../support/http";
import { newTenant } from "../support/tenants";
import { openWebSocket } from "../support/upstream";

const OURS = 299;
const SECRET = "a secret that the proxy shares with us";

async function claims(token: string) {
  return (await jwtVerify(token, createLocalJWKSet(await publicKeys()))).payload;
}

async function statuses(get, paths: string[]) {
  return Promise.all(paths.map(async (path) => (await get(path)).status));
}

test("the app gets every path on a partner's host but the brand's", async () => {
  const { get } = await startGateway();
  const theirs = ["/", "/sign-in", "/api/health", "/_next/static/x.js", "/branding", "//a/", "/%"];
  expect(await statuses(get, theirs)).toEqual(theirs.map(() => 200));
  const ours = ["/brand/theme.css", "/favicon.ico", "/manifest.webmanifest", "/x/../brand/a"];
  ours.push("/_next/static/ours.js");
  expect(await statuses(get, ours)).toEqual(ours.map(() => OURS));
});

test("UPSTREAM_PATHS leaves the rest to the portal, however it is spelled", async () => {
  const { get, echo } = await startGateway({ UPSTREAM_PATHS: "/app/, /api/*" });
  const paths = ["/app", "/app/a?b", "/api/x", "/_next/image", "/", "/apple", "/app/%2e%2e/admin"];
  expect(await statuses(get, paths)).toEqual([200, 200, 200, 200, OURS, OURS, OURS]);
  expect((await echo("/admin/../app/a?b=/../c")).url).toBe("/app/a?b=/../c");
});

test("unknown, suspended and alias hosts and the studio's never reach the app", async () => {
  const { app, port, partner } = await startGateway({ PARTNER_HEADER: "x-tenant" });
  const suspended = await newTenant();
  await setSuspended(OPERATOR, suspended.slug, true);
  for (const [hostname, isPrimary] of [
    ["a.example", true],
    ["b.example", false],
  ] as const) {
    const data = { partnerId: partner.id, hostname, verifiedName: hostname, isPrimary };
    await db().domain.create({ data });
  }
  const headers = { "x-tenant": partner.slug };
  for (const host of [
    "no.localhost",
    `${suspended.slug}.localhost`,
    "b.example",
    "localhost",
    "127.0.0.1",
  ]) {
    expect((await send(port, host, "/", { headers })).status, host).toBe(OURS);
    await expect(openWebSocket(port, host), host).rejects.toThrow();
  }
  expect(app.seen).toEqual([]);
  expect((await send(port, "a.example")).status).toBe(200);
});

test("the app is told the partner, mode and member, and nothing that a client claims", async () => {
  const { partner, host, echo } = await startGateway();
  await db().partner.update({ where: { id: partner.id }, data: { externalId: "cus_1" } });
  const member = await newMember(partner.id);
  const forged = ["x-partner-id", "x-partner-slug", "x-partner-token", "x_partner_id", "forwarded"];
  forged.push("x-forwarded-for", "x-forwarded-proto", "x-forwarded-host", "x-real-ip");
  const { headers } = await echo("/", {
    ...Object.fromEntries(forged.map((name) => [name, "forged"])),
    connection: "x-partner-id, forged",
    cookie: `a=1; ${member.cookie}; __Host-studio-session=forged; mode=dark; session=theirs`,
  });
  expect(JSON.stringify(headers)).not.toContain("forged");
  expect(headers).toMatchObject({
    host,
    "x-forwarded-host": host,
    "x-forwarded-for": "127.0.0.1",
    "x-forwarded-proto": "http",
    "x-partner-id": partner.id,
    "x-partner-slug": partner.slug,
    cookie: "a=1; mode=dark; session=theirs",
  });
  const { iat, exp, ...told } = await claims(headers["x-partner-token"]);
  expect(exp! - iat!).toBe(300);
  expect(told).toMatchObject({
    partner: { id: partner.id, slug: partner.slug, name: "Acme", externalId: "cus_1" },
    mode: "dark",
    member: { id: member.id, email: "kim@example.com", name: "Kim Ø" },
  });
  const anonymous = (await echo()).headers;
  expect(anonymous).not.toHaveProperty("cookie");
  expect(await claims(anonymous["x-partner-token"])).toMatchObject({
    member: null,
    mode: "system",
  });
});

test("UPSTREAM_MEMBERS_ONLY lets in this partner's members alone, while they are", async () => {
  const { app, port, host, partner, get } = await startGateway({ UPSTREAM_MEMBERS_ONLY: "True" });
  const [own, other] = [await newMember(partner.id), await newMember((await newTenant()).id)];
  expect((await get("/a?b=1", { cookie: other.cookie })).headers.location).toBe(
    "/sign-in?next=%2Fa%3Fb%3D1",
  );
  expect((await get("/a", {}, { method: "POST", body: "x" })).status).toBe(401);
  expect((await get("/a", { accept: "application/json" })).status).toBe(401);
  await expect(openWebSocket(port, host)).rejects.toThrow("401");
  expect(await statuses(get, ["/sign-in", "/sign-in/confirm", "/account"])).toEqual([
    OURS,
    OURS,
    OURS,
  ]);
  expect(app.seen).toEqual([]);

  expect((await get("/a", { cookie: own.cookie })).status).toBe(200);
  const { socket } = await openWebSocket(port, host, { cookie: own.cookie });
  const closed = once(socket, "close");
  await db().member.delete({ where: { id: own.id } });
  expect((await get("/a", { cookie: own.cookie })).status).toBe(303);
  await closed;
});

test("events arrive one by one, and end with the partner's suspension", async () => {
  let stream;
  const { port, host, partner } = await startGateway(
    { UPSTREAM_THEME: "css" },
    {
      "/events": (_, response) => {
        stream = response.writeHead(200, { "content-type": "text/event-stream" });
        response.flushHeaders();
      },
    },
  );
  const asking = httpGet({ host: "127.0.0.1", port, path: "/events", headers: { host } });
  const [events] = await once(asking, "response");
  for (const event of ["data: 1\n\n", "data: 2\n\n"]) {
    stream.write(event);
    expect(String((await once(events, "data"))[0])).toBe(event);
  }
  const ended = Promise.all([once(events, "error"), once(stream, "close")]);
  await setSuspended(OPERATOR, partner.slug, true);
  await ended;
});

test("a WebSocket passes both ways, with the partner's headers", async () => {
  const { port, host, partner } = await startGateway();
  const { socket, headers } = await openWebSocket(port, host, { "x-partner-id": "forged" });
  expect(headers["x-partner-id"]).toBe(partner.id);
  socket.send("hello");
  expect(String((await once(socket, "message"))[0])).toBe("hello");
});

test("an upload far over our own limit reaches the app as it is sent", async () => {
  const hash = createHash("sha256");
  let received = 0;
  const { port, host } = await startGateway(
    {},
    {
      "/upload": (request, response) =>
        request
          .on("data", (chunk) => ((received += chunk.length), hash.update(chunk)))
          .on("end", () => response.end(hash.digest("hex"))),
    },
  );
  const { body, answer } = openRequest(port, host, "/upload", { expect: "100-continue" });
  body.write("start");
  await expect.poll(() => received).toBe(5);
  const size = 64 * 1024 * 1024;
  Readable.from(bodyChunks(size)).pipe(body);
  const sent = createHash("sha256").update("start").update(Buffer.alloc(size, "x"));
  expect((await answer).text).toBe(sent.digest("hex"));
});

test("redirects and cookies pass, mended only where they name the app's own address", async () => {
  const { app, host, get } = await startGateway();
  app.routes["/go"] = ({ url }, response) => {
    const cookies = ["a=1; Domain=127.0.0.1; Path=/", "b=2; Domain=example.com"];
    response.writeHead(302, { location: url!.slice(4), "set-cookie": cookies }).end();
  };
  const { headers } = await get(`/go?${app.url}/in?a=1`);
  expect(headers).toMatchObject({
    location: `http://${host}/in?a=1`,
    "set-cookie": ["a=1; Path=/", "b=2; Domain=example.com"],
  });
  expect(headers).not.toHaveProperty("x-frame-options");
  expect(headers).not.toHaveProperty("permissions-policy");
  for (const location of ["next", "/in", "https://login.example/?a=1"]) {
    expect((await get(`/go?${location}`)).headers.location).toBe(location);
  }
});

test("UPSTREAM_REWRITE_HOST names the app in Host, and an offer of HTTP/2 is ignored", async () => {
  const { app, host, echo } = await startGateway({ UPSTREAM_REWRITE_HOST: "1" });
  const { headers } = await echo("/", { connection: "Upgrade", upgrade: "h2c" });
  expect(headers).toMatchObject({ host: `127.0.0.1:${app.port}`, "x-forwarded-host": host });
});

test("a read is tried again after a reset, a write never; then the error page answers", async () => {
  const { app, get } = await startGateway(
    {},
    { "/reset": ({ socket }) => socket.resetAndDestroy() },
  );
  const errorPage = { status: OURS, text: "/brand/unavailable" };
  expect(await get("/reset", {}, { method: "POST", body: "x" })).toMatchObject(errorPage);
  expect(app.seen).toHaveLength(1);
  expect(await get("/reset")).toMatchObject(errorPage);
  expect(app.seen).toHaveLength(3);
  await app.stop();
  expect(await get("/")).toMatchObject(errorPage);
  await app.restart();
  expect((await get("/")).status).toBe(200);
});

test("forward auth gives the same headers, and only for the secret", async () => {
  const env = { UPSTREAM_URL: "", FORWARD_AUTH_SECRET: SECRET, UPSTREAM_MEMBERS_ONLY: "true" };
  const { port, partner, get } = await startGateway(env);
  const member = await newMember(partner.id);
  const secret = { "x-forward-auth-secret": SECRET, "x-forwarded-uri": "/a" };
  const ask = (headers) => get("/api/forward-auth", headers);
  const { headers } = await ask({ ...secret, cookie: `a=1; ${member.cookie}` });
  expect(headers).toMatchObject({ "x-partner-slug": partner.slug, "x-forward-cookie": "a=1" });
  expect(await claims(headers["x-partner-token"])).toMatchObject({ member: { id: member.id } });

  expect((await ask({ cookie: member.cookie })).status).toBe(403);
  const location = "/sign-in?next=%2Fa";
  expect(await ask(secret)).toMatchObject({ status: 303, headers: { location } });
  const nginx = { ...secret, "x-forward-auth-style": "nginx" };
  expect(await ask(nginx)).toMatchObject({ status: 401, headers: { location } });
  expect((await send(port, "no.localhost", "/api/forward-auth", { headers: secret })).status).toBe(
    404,
  );
});
