import { freePort } from "@/lib/server/infra/postgres/cluster";
import { randomToken } from "@/lib/server/infra/secrets";
import { builtActions } from "../support/actions/requests";
import { BROWSER } from "../support/browser-headers";
import { expect, server, signIn, test } from "../support/e2e";
import { send } from "../support/http";
import { addAdmin, newKey, ownSettings, startServer, themeOf } from "../support/installation";
import { newAddress } from "../support/members";
import { mailCount } from "../support/smtp";

test.describe.configure({ mode: "serial" });

const RATE = 600;
let one, two;

// A site is trusted for a minute, so whatever arrives within a poll's time came by NOTIFY.
const statusOnTwo = (host) => expect.poll(async () => (await send(two.port, host)).status);

test.beforeAll(async () => {
  const env = await ownSettings({ API_RATE_LIMIT: String(RATE) });
  // Both servers and a command meet an empty database at the same moment.
  const key = newKey(env);
  [one, two] = await Promise.all([startServer(env, key), startServer(env, key)]);
  await one.api("POST", "/partners", { slug: "acme", name: "Acme" });
});

test.afterAll(() => Promise.all([one?.stop(), two?.stop()]));

for (const listener of ["listening", "just cut off"]) {
  test(`changes on one server show on another that is ${listener}`, async () => {
    const change = async (method, path, body?) => {
      if (listener === "just cut off") {
        await one.sql(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
          WHERE application_name = 'listener' AND datname = current_database()`);
      }
      expect((await one.api(method, path, body)).status).toBeLessThan(300);
    };
    await one.sql(`INSERT INTO "Domain" (id, "partnerId", hostname, "verifiedName", "verifiedAt", "isPrimary")
      SELECT gen_random_uuid(), id, 'acme.example', 'acme.example', now(), true FROM "Partner" WHERE slug = 'acme'`);
    await statusOnTwo("acme.localhost").toBe(200);

    await one.api("PATCH", `${themeOf("acme")}/draft`, { brand: { tagline: listener } });
    await change("POST", `${themeOf("acme")}/publish`);
    await expect.poll(async () => (await two.visit("acme")).text).toContain(listener);

    await statusOnTwo("acme.example").toBe(200);
    await change("DELETE", "/partners/acme/domains/acme.example");
    await statusOnTwo("acme.example").toBe(404);

    await change("POST", "/partners/acme/suspend");
    await statusOnTwo("acme.localhost").toBe(404);
    await change("POST", "/partners/acme/resume");
  });
}

test("a session and a page from one server work with an action on the other", async ({ page }) => {
  await addAdmin(one.env);
  await signIn(page, server.admin, one.studio);
  let rerouted = 0;
  await page.route(`${one.studio}/**`, async (route) => {
    const request = route.request();
    if (request.method() !== "POST") return route.continue();
    rerouted++;
    const url = request.url().replace(one.studio, two.studio);
    const headers = { ...(await request.allHeaders()), origin: two.studio };
    await route.fulfill({ response: await route.fetch({ url, headers }) });
  });
  await page.getByRole("button", { name: "New partner" }).click();
  await page.getByLabel("Name", { exact: true }).fill("Across");
  await page.getByRole("button", { name: "Create partner" }).click();
  await expect(page).toHaveURL(/partners\/across/);
  expect(rerouted).toBeGreaterThan(0);
  await page.unrouteAll({ behavior: "ignoreErrors" });
});

test("signing out on one server ends a copied cookie on the other, and no other session", async ({
  page,
  context,
}) => {
  const newSession = async () => {
    await context.clearCookies();
    await signIn(page, server.admin, one.studio);
    return (await context.cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");
  };
  const cookies = [await newSession(), await newSession()];
  const statuses = () =>
    Promise.all(
      cookies.map(
        async (cookie) =>
          (await send(two.port, "localhost", "/account", { headers: { cookie } })).status,
      ),
    );
  expect(await statuses()).toEqual([200, 200]);
  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page).toHaveURL(/sign-in/);
  expect(await statuses()).toEqual([200, 307]);
});

test("no line of the log holds a token from a request that went wrong", async () => {
  const token = randomToken();
  const post = (path, body, headers) =>
    send(one.port, "localhost", path, { method: "POST", headers, body });
  for (const path of [`/join?token=${token}`, `/share/${token}`]) {
    // The server may hang up on a sender who is past the limit.
    await post(path, Buffer.alloc(25 << 20), { "transfer-encoding": "chunked" }).catch(String);
  }
  // Next repeats the origin of an action that it refuses, which shows that the log is reached.
  const { id } = builtActions().find(({ name }) => name === "joinAction")!;
  await post("/join", "[]", { "next-action": id, origin: `other://${token}` });
  await expect.poll(one.output).toContain("[redacted]");
  expect(one.output()).not.toContain(token);
});

test("a rate limit counts requests to both servers together", async () => {
  const key = await newKey(one.env);
  const headers = { authorization: `Bearer ${key}` };
  const statuses: number[] = [];
  const caller = async ({ port }) => {
    for (let count = 0; count < (RATE + 20) / 10; count++) {
      statuses.push((await send(port, "localhost", "/api/v1/presets/none", { headers })).status);
    }
  };
  await Promise.all(Array.from({ length: 10 }, (_, index) => caller(index % 2 ? one : two)));
  expect(statuses.filter((status) => status === 429)).toHaveLength(20);
});

test("views add up across servers, and one that stops writes its own first", async () => {
  const third = await startServer({ ...one.env, PORT: String(await freePort()) }, one.key);
  await Promise.all([one, third, third].map((each) => each.visit("acme", "/", BROWSER)));
  expect(await third.stop("SIGTERM")).toBe(0);
  expect((await one.api("GET", "/partners/acme/usage")).body.views).toBe(3);
});

test("each job runs on one server only", async () => {
  const addresses = Array.from({ length: 12 }, newAddress);
  await Promise.all(
    addresses.map((to, index) =>
      (index % 2 ? one : two).api("POST", "/partners/acme/emails", {
        to,
        subject: "Once",
        text: "Hello",
      }),
    ),
  );
  const unfinished = `SELECT 1 FROM pgboss.job WHERE name LIKE '%mail%' AND state < 'completed'`;
  await expect.poll(() => one.sql(unfinished), { timeout: 60_000 }).toEqual([]);
  expect(addresses.map((to) => mailCount(server.mailbox, to))).toEqual(addresses.map(() => 1));
});

test("of 20,000 requests during publishes, none gets another's brand or the wrong mode", async () => {
  test.slow();
  // The first four digits of a partner's colour are its own, and the last two change.
  const partners = Array.from({ length: 50 }, (_, index) => ({
    slug: `load-${index}`,
    shade: `#${index + 10}55`,
  }));
  const publish = async ({ api }, { slug, shade }, take) => {
    await api("PATCH", `${themeOf(slug)}/draft`, { seeds: { primary: `${shade}${10 + take}` } });
    expect((await api("POST", `${themeOf(slug)}/publish`)).status).toBe(200);
  };
  for (const partner of partners) {
    await one.api("POST", "/partners", { slug: partner.slug, name: `Brand ${partner.slug}.` });
    await publish(one, partner, 0);
  }
  await expect
    .poll(async () => (await two.visit("load-49")).text)
    .toContain("--brand-primary:#5955");

  const [wrong, publishes]: [string[], Promise<void>[]] = [[], []];
  let sent = 0;
  const visitor = async () => {
    for (let turn = sent++; turn < 20_000; turn = sent++) {
      const [partner, mode] = [partners[turn % 50], ["light", "dark", "system"][turn % 3]];
      const via = turn % 7 < 4 ? one : two;
      if (turn % 401 === 0) publishes.push(publish(via, partner, publishes.length + 1));
      const { status, text } = await via.visit(partner.slug, "/", { cookie: `mode=${mode}` });
      const seen = {
        status,
        mode: /<html[^>]*?data-theme="(\w+)"/.exec(text.slice(0, 200))?.[1] ?? "system",
        shade: /--brand-primary:(#\w{4})/.exec(text)?.[1],
        names: [...new Set(text.match(/Brand load-\d+\./g))].join(),
      };
      const wanted = { status: 200, mode, shade: partner.shade, names: `Brand ${partner.slug}.` };
      if (JSON.stringify(seen) !== JSON.stringify(wanted))
        wrong.push(JSON.stringify([seen, wanted]));
    }
  };
  await Promise.all(Array.from({ length: 100 }, visitor));
  await Promise.all(publishes);
  expect(wrong.slice(0, 5)).toEqual([]);
  expect(publishes).toHaveLength(50);
});
