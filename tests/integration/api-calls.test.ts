import { Validator } from "@seriousme/openapi-schema-validator";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ENDPOINTS } from "@/lib/server/api/endpoints";
import { openApiDocument } from "@/lib/server/api/openapi/document";
import { newCaller } from "../support/api-calls";
import { fileForm } from "../support/http";
import { logoBytes } from "../support/logos";
import { newTenant } from "../support/tenants";

const call = await newCaller();

async function allOf(path: string, limit: number, betweenPages?) {
  const items = [];
  for (let cursor = ""; cursor !== null;) {
    const { body } = await call(
      "GET",
      `${path}${path.includes("?") ? "&" : "?"}limit=${limit}&cursor=${cursor}`,
    );
    expect(body.items.length).toBeLessThanOrEqual(limit);
    items.push(...body.items);
    await betweenPages?.(body.items);
    cursor = body.nextCursor;
  }
  return items;
}

test("the OpenAPI document is valid 3.1, and names each operation once", async () => {
  const validator = new Validator();
  expect(await validator.validate(JSON.parse(JSON.stringify(openApiDocument())))).toEqual({
    valid: true,
  });
  expect(validator.version).toBe("3.1");
  expect(new Set(ENDPOINTS.map(({ id }) => id)).size).toBe(ENDPOINTS.length);
});

test("partners are paged without gaps or repeats, even as they are deleted", async () => {
  const slugs = Array.from({ length: 53 }, (_, index) => `bulk-${100 + index}`);
  await Promise.all(slugs.map((slug) => call("POST", "/partners", { slug, name: "Bulk" })));
  const listed = async (...options) =>
    (await allOf("/partners?search=bulk", ...options)).map(({ slug }) => slug);
  for (const limit of [50, 52, 53, 100]) expect(await listed(limit)).toEqual(slugs);
  expect(await listed(20, (page) => call("DELETE", `/partners/${page.at(-1).slug}`))).toEqual(
    slugs,
  );
});

test("every other list gives the same items one at a time as all at once", async () => {
  const partner = `/partners/${(await newTenant()).slug}`;
  await call("POST", `${partner}/themes/default/logo`, fileForm(logoBytes("figma.svg")));
  for (const name of ["b", "a", "c"]) {
    await call("POST", `${partner}/themes`, { name });
    await call("POST", `${partner}/themes/default/publish`);
    await call("POST", `${partner}/domains`, { hostname: `${name}.example` });
    await call("POST", `${partner}/emails`, { to: "ada@example.com", subject: name, text: name });
    await call("POST", `${partner}/pages`, { title: name, slug: name });
    await call("POST", `${partner}/items`, { title: name });
    await call("POST", `${partner}/themes/default/share-links`, { days: 1 });
    await call("POST", `${partner}/invitations`, { email: `${name}@example.com`, role: "viewer" });
    await call("POST", `${partner}/members`, { emails: [`${name}@example.com`] });
  }
  const lists = [
    "themes",
    "themes/default/versions",
    "domains",
    "emails",
    "assets",
    "pages",
    "items",
    "themes/default/share-links",
    "team",
    "invitations",
    "members",
    "audit-log",
  ];
  for (const path of ["/presets", ...lists.map((list) => `${partner}/${list}`)]) {
    const whole = await allOf(path, 100);
    expect(whole.length, path).toBeGreaterThan(1);
    expect(await allOf(path, 1)).toEqual(whole);
    for (const query of ["limit=0", "limit=101", "limit=ten", "cursor=%00"]) {
      expect((await call("GET", `${path}?${query}`)).body.errors).toMatchObject([
        { path: query.split("=")[0] },
      ]);
    }
  }
});

test("restoring publishes an old version again, and an export imports back", async () => {
  const theme = `/partners/${(await newTenant()).slug}/themes/default`;
  for (const primary of ["#0b7285", "#c2255c"]) {
    await call("PATCH", `${theme}/draft`, { seeds: { primary } });
    await call("POST", `${theme}/publish`);
  }
  const exported = await call("GET", `${theme}/export?format=json`);
  expect((await call("POST", `${theme}/versions/1/restore`)).body.version).toBe(3);
  expect((await call("GET", `${theme}/versions/3`)).body.tokens.colors.light.primary).toBe(
    "#0b7285",
  );
  expect((await call("POST", `${theme}/versions/9/restore`)).status).toBe(404);
  const imported = await call("POST", `${theme}/import`, fileForm(JSON.stringify(exported.body)));
  expect(imported.body.draft).toEqual(exported.body);
});

test("a body is read as Windows saves it, but not with two encodings mixed", async () => {
  const partner = `/partners/${(await newTenant()).slug}`;
  const json = '{"name": "Café Señor"}';
  for (const body of [
    Buffer.from(`\ufeff${json}`),
    Buffer.from(`\ufeff${json}`, "utf16le"),
    Buffer.from(json, "latin1"),
  ]) {
    expect((await call("PATCH", partner, body)).body.name).toBe("Café Señor");
  }
  const mixed = Buffer.concat([
    Buffer.from(json.slice(0, 15)),
    Buffer.from(json.slice(15), "latin1"),
  ]);
  expect((await call("PATCH", partner, mixed)).body.detail).toMatch(/mixes UTF-8/);
});

test("an unknown route is 404, and a wrong method names the right ones", async () => {
  expect((await call("GET", "/partner")).body.code).toBe("not_found");
  const { status, headers } = await call("DELETE", "/partners");
  expect([status, headers.get("allow")]).toEqual([405, "GET, POST"]);
  expect((await call("HEAD", "/partners")).status).toBe(200);
});

test("odd bodies and path segments get a declared answer, never a server error", async () => {
  const { slug } = await newTenant();
  const text = fc.oneof(
    fc.string({ unit: "grapheme" }),
    fc.constantFrom("\0", "__proto__", "-1", "1e9", "default"),
  );
  const routes = ENDPOINTS.filter(({ id }) => !["deletePartner", "suspendPartner"].includes(id));
  const calls = fc.constantFrom(...routes).chain((endpoint) => {
    const fields = fc.constantFrom("name", ...Object.keys(endpoint.body?.["shape"] ?? {}));
    const body = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.dictionary(fields, fc.oneof(text, fc.jsonValue({ maxDepth: 1 }))),
    );
    return fc.tuple(fc.constant(endpoint), text, body);
  });
  const property = fc.asyncProperty(
    calls,
    async ([{ method, path, body: takesBody }, segment, body]) => {
      const known = path.replace("{slug}", slug).replace("{theme}", "default");
      const odd = known.replace(/\{\w+\}/g, `${encodeURIComponent(segment)}x`);
      expect((await call(method, odd, takesBody && body)).status).toBeLessThan(500);
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 400 });
});
