import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { type AddressInfo, connect } from "node:net";
import { buffer, text } from "node:stream/consumers";
import { encode } from "next-auth/jwt";
import { expect, onTestFinished, test, vi } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { memberSession, studioSession, toToken } from "@/lib/server/auth/session";
import { db } from "@/lib/server/infra/database";
import { authSecret } from "@/lib/server/infra/secrets";
import { createApiKey } from "@/lib/server/keys/create-api-key";
import { BODY_LIMITS } from "@/lib/server/web/bodies/limits";
import { withBodyLimits } from "@/lib/server/web/bodies/with-body-limits";
import { openRequest, send } from "../support/http";
import { newTenant } from "../support/tenants";

const [KB, MB] = [1024, 1024 * 1024];
const CHUNKED = { "transfer-encoding": "chunked" };
const MULTIPART = { "content-type": "multipart/form-data; boundary=b" };
const digest = (bytes) => createHash("sha256").update(bytes).digest("hex");

/** The limits, in front of a handler that answers with a digest of what reached it. */
async function serve(limits = {}) {
  const reached: string[] = [];
  const handle = withBodyLimits(
    async (request, response) => {
      reached.push(request.url!);
      response.end(digest(await buffer(request)));
    },
    { ...BODY_LIMITS, ...limits },
  );
  let reading = 0;
  const server = createServer((request, response) => {
    request.headers["x-forwarded-host"] = request.headers.host;
    request.once("resume", () => reading++);
    void handle(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;
  return {
    port,
    reached,
    post: (path, body, headers = {}, host = "localhost") =>
      send(port, host, path, { method: "POST", headers, body }),
    /** Announces a body, and resolves once the server is waiting for it. */
    async hold(path, size, headers = {}) {
      const before = reading;
      const held = openRequest(port, "localhost", path, { "content-length": size, ...headers });
      await vi.waitFor(() => expect(reading).toBeGreaterThan(before), { timeout: 30_000 });
      return held;
    },
  };
}

async function keyOf(partner?: string) {
  const { key } = await createApiKey(OPERATOR, { name: "Test", partner, canWrite: true });
  return { authorization: `Bearer ${key}` };
}

async function cookieOf({ cookie: salt }, id: string, sessionEpoch = 1) {
  const token = toToken({ id, sessionEpoch });
  return { cookie: `${salt}=${await encode({ token, salt, secret: authSecret() })}` };
}

test.each([
  ["announced", {}],
  ["chunked", CHUNKED],
])("a body passes whole up to its sender's limit, and no further: %s", async (_, framing) => {
  const { post, reached } = await serve();
  const { id, slug, editor } = await newTenant();
  const member = await db().member.create({ data: { partnerId: id, email: "m@example.com" } });
  const [key, session] = [await keyOf(slug), await cookieOf(studioSession(), editor.id)];
  const portal = `${slug}.localhost`;
  const cases = [
    ["localhost", "/sign-in", {}, 64 * KB],
    [portal, "/mode", MULTIPART, 64 * KB],
    [portal, "/mode", { ...key, ...session }, 64 * KB],
    ["localhost", "/sign-in", key, 64 * KB],
    [portal, "/account", await cookieOf(memberSession(id), member.id), MB],
    ["localhost", "/api/v1/partners", key, MB],
    ["localhost", "/partners", session, MB],
    ["localhost", "/api/v1/logo", { ...key, ...MULTIPART }, 24 * MB],
    ["localhost", "/api/studio/logo", { ...session, ...MULTIPART }, 24 * MB],
  ] as const;
  for (const [host, path, headers, limit] of cases) {
    const body = randomBytes(limit + 1);
    const fits = await post(path, body.subarray(1), { ...headers, ...framing }, host);
    expect(fits.text, path).toBe(digest(body.subarray(1)));
    const over = await post(path, body, { ...headers, ...framing }, host);
    expect(JSON.parse(over.text), path).toMatchObject({ status: 413, code: "too_large" });
    expect(over.headers["content-type"]).toBe("application/problem+json");
  }
  expect(reached).toHaveLength(cases.length);
  expect((await post("/sign-in", "", framing)).text).toBe(digest(""));
});

test("a credential that does not hold earns no room, and the API answers 401", async () => {
  const { post, reached } = await serve();
  const { id, slug, editor } = await newTenant();
  const revoked = await keyOf(slug);
  await db().apiKey.updateMany({ where: { partnerId: id }, data: { revokedAt: new Date() } });
  const outdated = await cookieOf(studioSession(), editor.id, 7);
  const junk = { authorization: "Bearer tk_x", cookie: "studio-session=x" };
  for (const headers of [{}, junk, revoked, outdated, { ...junk, ...CHUNKED }]) {
    const statuses = ["/api/v1/partners", "/api/studio/logo", "/sign-in"].map(
      async (path) => (await post(path, Buffer.alloc(100 * KB), headers)).status,
    );
    expect(await Promise.all(statuses)).toEqual([401, 401, 413]);
  }
  expect(reached).toEqual([]);
});

test("a refusal reaches a client that reads nothing until it has sent everything", async () => {
  const socket = connect((await serve()).port, "127.0.0.1").pause();
  socket.write(`POST /mode HTTP/1.1\r\nhost: localhost\r\ncontent-length: ${23 * MB}\r\n\r\n`);
  expect(await new Promise((sent) => socket.write(Buffer.alloc(23 * MB), sent))).toBeFalsy();
  expect(await text(socket)).toMatch(/^HTTP\/1.1 413.*may have 64 KB/s);
});

test("a sender that stalls, or only trickles, gets 408", async () => {
  const key = await keyOf();
  const stalling = await serve({ pauseMs: 200 });
  const trickling = await serve({ uploadMs: 200 });
  const held = [
    await stalling.hold("/sign-in", 100),
    await stalling.hold("/api/v1/partners", MB, key),
    await trickling.hold("/api/v1/partners", MB, key),
  ];
  const drip = setInterval(() => held[2].body.write(" "), 20);
  onTestFinished(() => clearInterval(drip));
  for (const { answer } of held) {
    expect(JSON.parse((await answer).text)).toMatchObject({ status: 408, code: "timeout" });
  }
});

test("strangers who hold bodies open lose the oldest, and shut nobody out", async () => {
  const { post, hold } = await serve({ anonymousTotal: 128 * KB });
  const [oldest, newer] = [await hold("/a", 64 * KB), await hold("/b", 64 * KB)];
  expect((await post("/api/v1/partners", Buffer.alloc(MB), await keyOf())).status).toBe(200);
  expect((await post("/sign-in", "email=a")).status).toBe(200);
  expect(await oldest.answer).toMatchObject({ status: 429, headers: { "retry-after": "5" } });
  newer.body.end(Buffer.alloc(64 * KB));
  expect((await newer.answer).status).toBe(200);
});

test("a partner's keys and people have one share between them, and others keep theirs", async () => {
  const { post, hold } = await serve({ partnerTotal: MB, knownTotal: 2 * MB, queueMs: 50 });
  const [acme, globex, third] = [await newTenant(), await newTenant(), await newTenant()];
  const status = async (path, headers) => (await post(path, Buffer.alloc(MB), headers)).status;
  const [api, admin] = [({ slug }) => `/api/v1/partners/${slug}`, await keyOf()];
  await hold(api(acme), MB, await keyOf(acme.slug));

  const session = await cookieOf(studioSession(), acme.owner.id);
  expect(await status(api(globex), await keyOf(acme.slug))).toBe(429);
  expect(await status(`/partners/${globex.slug}`, session)).toBe(429);
  expect(await status(api(acme), admin)).toBe(429);
  expect(await status(api(globex), admin)).toBe(200);
  expect((await post(api(acme), "{}", admin)).status).toBe(200);

  await hold(api(globex), MB, admin);
  expect(await status(api(third), admin)).toBe(429);
});

test("bodies past a share wait their turn, and room comes back when a sender leaves", async () => {
  const { post, hold } = await serve({ partnerTotal: MB, queueMs: 50_000 });
  const key = await keyOf();
  const held = await hold("/api/v1/partners", MB, key);
  const waiting = Array.from({ length: 5 }, () => post("/api/v1/partners", Buffer.alloc(MB), key));
  held.body.destroy();
  expect((await Promise.all(waiting)).map(({ status }) => status)).toEqual(Array(5).fill(200));
});

test("a server action's arguments may be long, but not countless", async () => {
  const { post } = await serve();
  const { editor } = await newTenant();
  const session = await cookieOf(studioSession(), editor.id);
  const part = (json) => `--b\r\ncontent-disposition: form-data; name="0"\r\n\r\n${json}\r\n--b--`;
  const [long, countless] = [["[,".repeat(200_000)], Array(200_000).fill(0)].map((value) =>
    JSON.stringify(value),
  );
  const action = { ...session, "next-action": "1" };
  expect((await post("/", long, action)).status).toBe(200);
  expect((await post("/", countless, action)).status).toBe(422);
  expect((await post("/", part(long), { ...session, ...MULTIPART })).status).toBe(200);
  expect((await post("/", part(countless), { ...session, ...MULTIPART })).status).toBe(422);
});
