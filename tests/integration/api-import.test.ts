import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newCaller } from "../support/api-calls";
import { fileForm } from "../support/http";
import { newTenant } from "../support/tenants";

const call = await newCaller();
const fixture = (name: string) =>
  readFileSync(join(import.meta.dirname, "../fixtures", name), "utf8");

async function newTheme() {
  const theme = `/partners/${(await newTenant()).slug}/themes/default`;
  const send = (file: string, query = "") =>
    call("POST", `${theme}/import?${query}`, fileForm(file, "theme"));
  return { theme, send, publish: () => call("POST", `${theme}/publish`) };
}

test("fix=true makes a theme publishable, with the same brand colour", async () => {
  const file = fixture("themes/import-unpublishable.css");
  const { send, publish } = await newTheme();
  const { body: plain } = await send(file, "fix=false");
  expect(plain.fixed).toEqual([]);
  expect((await publish()).body.code).toBe("low_contrast");

  const { body } = await send(file, "fix=true");
  expect(body).toMatchObject({
    fixes: [],
    fixed: plain.fixes,
    draft: { seeds: plain.draft.seeds },
  });
  expect((await publish()).body.version).toBe(1);
});

test("a doubtful file changes nothing until a candidate is chosen", async () => {
  const { theme, send } = await newTheme();
  const file = ":root { --rust: #c2410c; --ocean: #1d4ed8 }";
  const before = await call("GET", `${theme}/draft`);
  const { status, body } = await send(file);
  expect(status).toBe(422);
  expect(body.candidates).toContainEqual({ name: "--rust", hex: "#c2410c" });
  expect((await send(file, "primary=rusty")).body.errors).toMatchObject([{ path: "primary" }]);
  expect((await send(file, "primary=c2410c&fix=maybe")).body.errors).toMatchObject([
    { path: "fix" },
  ]);
  expect((await call("GET", `${theme}/draft`)).body).toEqual(before.body);

  expect((await send(file, "primary=%23c2410c")).body).toMatchObject({
    draft: { seeds: { primary: "#c2410c" } },
    unused: ["--ocean"],
  });
});

test("a font that will not load is flagged, unless the draft loads it", async () => {
  const { theme, send } = await newTheme();
  const file = fixture("themes/font-not-loaded.css");
  expect((await send(file)).body.warnings).toEqual([
    "Montserrat is neither hosted nor uploaded, so visitors get a system font.",
  ]);
  const stylesheetUrl = "https://fonts.google.com/specimen/Montserrat";
  await call("PATCH", `${theme}/draft`, { typography: { stylesheetUrl } });
  expect((await send(file)).body.warnings).toEqual([]);
});

test("keepIdentity takes another partner's look and not its name or links", async () => {
  const { theme, send } = await newTheme();
  const own = { links: { support: "mailto:help@acme.example" } };
  await call("PATCH", `${theme}/draft`, own);
  const look = { formatVersion: 1, seeds: { primary: "#1d4ed8" } };
  const links = { website: "https://globex.example/" };
  const file = (name: string) => JSON.stringify({ ...look, brand: { name }, links });

  const { body } = await send(file("Globex"), "keepIdentity=true");
  expect(body.draft).toEqual({ ...look, ...own, brand: { name: "Acme" } });
  expect(body.kept).toEqual([
    { path: "brand.name", value: "Globex" },
    { path: "links.website", value: links.website },
    { path: "links.support" },
  ]);
  expect((await send(file("Acme"), "keepIdentity=true")).body.draft.links).toEqual(links);
  expect((await send(file("Globex"))).body.draft.brand.name).toBe("Globex");
});
