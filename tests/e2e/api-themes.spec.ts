import { tincture } from "../support/app";
import { api, expect, newPartner, server, test } from "../support/e2e";
import { apiClient, fileForm, send } from "../support/http";
import { logoBytes } from "../support/logos";

test("a new partner is live at once under its own name, even if its host was just unknown", async () => {
  expect((await send(server.port, "brand-new.localhost")).status).toBe(404);
  const { status, body } = await api("POST", "/partners", {
    slug: "Brand-New",
    name: "A <b>&</b> Co",
  });
  expect([status, body.url]).toEqual([201, `http://brand-new.localhost:${server.port}/`]);
  expect((await send(server.port, "brand-new.localhost")).text).toContain(
    "<title>A &lt;b&gt;&amp;&lt;/b&gt; Co</title>",
  );
});

test("a taken, reserved or malformed slug is refused at its field", async () => {
  const { slug } = await newPartner();
  for (const [value, status] of [
    [slug, 409],
    ["www", 422],
    ["a.b", 422],
    [7, 422],
  ]) {
    const refusal = await api("POST", "/partners", { slug: value, name: "Again" });
    expect(refusal).toMatchObject({ status, body: { status, errors: [{ path: "slug" }] } });
    expect(refusal.headers.get("content-type")).toBe("application/problem+json");
  }
});

test("a logo seeds the draft, and publishing counts from 1", async () => {
  const { theme } = await newPartner();
  const { body } = await api("POST", `${theme}/logo`, fileForm(logoBytes("figma.svg")));
  expect(body.draft.seeds.primary).toBe("#6741d9");
  expect((await api("GET", `${theme}/draft`)).body).toEqual(body.draft);
  expect((await api("POST", `${theme}/publish`)).body.version).toBe(1);
  expect((await api("POST", `${theme}/publish`)).body.version).toBe(2);
});

test("a patch merges, null removes, and a stale If-Match is refused", async () => {
  const { theme } = await newPartner();
  const etag = (await api("GET", `${theme}/draft`)).headers.get("etag");
  const first = await api(
    "PATCH",
    `${theme}/draft`,
    { brand: { tagline: "Hi" } },
    { "if-match": etag },
  );
  expect(first.body.brand).toEqual({ name: "Acme", tagline: "Hi" });
  expect(
    (await api("PATCH", `${theme}/draft`, { brand: { tagline: "Late" } }, { "if-match": etag }))
      .status,
  ).toBe(412);
  expect((await api("PATCH", `${theme}/draft`, { brand: { tagline: null } })).body.brand).toEqual({
    name: "Acme",
  });
});

test("bad input names its cause and leaves the draft as it was", async () => {
  const { theme } = await newPartner({ logo: "app-icon.png" });
  const before = await api("GET", `${theme}/draft`);
  const refusals = [
    ["PATCH", "draft", { seeds: { primary: "not a colour" } }, 422, /seeds\.primary/],
    ["PATCH", "draft", [], 422, /JSON object/],
    ["PATCH", "draft", undefined, 400, /not JSON/],
    ["PATCH", "draft", { customCss: "x".repeat(2_000_000) }, 413, /1 MB/],
    ["POST", "logo", fileForm("just some words"), 415, /image/],
    ["POST", "logo", fileForm(Buffer.from("%!PS-Adobe-3.0 EPSF-3.0")), 415, /EPS/],
    ["POST", "logo", fileForm(Buffer.alloc(21 * 1024 * 1024)), 413, /20 MB/],
    ["POST", "logo", { file: "x" }, 422, /multipart/],
  ] as const;
  for (const [method, path, body, status, detail] of refusals) {
    expect(await api(method, `${theme}/${path}`, body)).toMatchObject({
      status,
      body: { detail: expect.stringMatching(detail) },
    });
  }
  const after = await api("GET", `${theme}/draft`);
  expect([after.body, after.headers.get("etag")]).toEqual([
    before.body,
    before.headers.get("etag"),
  ]);
});

test("an unreadable override can be saved but not published", async () => {
  const { theme, get } = await newPartner();
  expect(
    (await api("PATCH", `${theme}/draft`, { overrides: { light: { text: "#dddddd" } } })).status,
  ).toBe(200);
  const { status, body } = await api("POST", `${theme}/publish`);
  expect(status).toBe(422);
  expect(body.failures).toContainEqual(
    expect.objectContaining({
      scheme: "light",
      foreground: "text",
      background: "background",
      required: 4.5,
    }),
  );
  expect((await get()).text).not.toContain("--brand-text:#dddddd");
});

test("a key does only what it was made for", async () => {
  const [acme, other] = [await newPartner(), await newPartner()];
  const { stdout } = await tincture(
    ["api-key", "create", "--partner", acme.slug, "--read-only"],
    server.env,
  );
  const limited = apiClient(server.port, stdout.trim());
  expect((await limited("GET", `${acme.theme}/draft`)).status).toBe(200);
  expect((await limited("POST", `${acme.theme}/publish`)).status).toBe(403);
  expect((await limited("GET", `${other.theme}/draft`)).status).toBe(404);
  expect((await apiClient(server.port, "guess")("GET", `${acme.theme}/draft`)).status).toBe(401);
});
