import { expect, test } from "vitest";
import { findSite } from "@/lib/server/sites/find-site";
import { newCaller } from "../support/api-calls";
import { fileForm } from "../support/http";
import { logoBytes } from "../support/logos";
import { newTenant } from "../support/tenants";

const call = await newCaller();
const newPartner = async () => `/partners/${(await newTenant()).slug}`;
const itemsOf = async (path: string) => (await call("GET", path)).body.items;

test("an external id is unique, finds its partner, and can be given up", async () => {
  const create = (slug, externalId) => call("POST", "/partners", { slug, name: "One", externalId });
  expect((await create("one", 42)).body.externalId).toBe("42");
  expect((await create("two", " 42 ")).body).toMatchObject({
    status: 409,
    errors: [{ path: "externalId", message: expect.stringContaining("(one)") }],
  });
  expect((await create("one", "43")).body.errors).toMatchObject([{ path: "slug" }]);
  expect((await create("two", "")).body.externalId).toBeNull();

  const taken = await call("PATCH", "/partners/two", { name: "Two", externalId: "42" });
  expect([taken.status, (await call("GET", "/partners/two")).body.name]).toEqual([409, "One"]);
  expect(await itemsOf("/partners?externalId=42")).toMatchObject([{ slug: "one" }]);
  expect(await itemsOf("/partners?search=42")).toMatchObject([{ slug: "one" }]);
  expect(await itemsOf("/partners?externalId=4")).toEqual([]);
  expect((await call("GET", "/partners?externalId=")).status).toBe(422);

  expect((await call("PATCH", "/partners/one", { name: "Uno" })).body.externalId).toBe("42");
  await call("PATCH", "/partners/one", { externalId: null });
  const moved = await call("PATCH", "/partners/two", { name: "Two", externalId: "42" });
  expect(moved.body).toMatchObject({ name: "Two", externalId: "42" });
  expect((await call("PATCH", "/partners/two", {})).status).toBe(422);
});

test("only a key for every partner sets an external id, and the gateway has it at once", async () => {
  const { slug } = await newTenant();
  const served = async () => (await findSite({ slug }))!.partner;
  const change = { name: "Other", externalId: "cus_9" };
  const own = await newCaller({ partner: slug });
  expect((await own("PATCH", `/partners/${slug}`, change)).status).toBe(403);
  expect(await served()).toMatchObject({ name: "Acme", externalId: null });
  await call("PATCH", `/partners/${slug}`, { externalId: "cus_9" });
  expect((await served()).externalId).toBe("cus_9");
});

test("a page can be read, changed and sent back, but not over a newer save", async () => {
  const pages = `${await newPartner()}/pages`;
  for (const slug of ["about", "terms"]) await call("POST", pages, { title: slug, slug });
  expect((await call("POST", pages, { title: "Again", slug: "/About/" })).status).toBe(409);

  const { body: read } = await call("GET", `${pages}/about`);
  const saved = await call("PUT", `${pages}/about`, { ...read, body: "# Us", membersOnly: true });
  expect(saved.body).toMatchObject({ title: "about", body: "# Us", membersOnly: true });
  expect((await call("PUT", `${pages}/about`, read)).status).toBe(412);

  await call("POST", `${pages}/terms/move`, { position: 0 });
  expect(await itemsOf(pages)).toMatchObject([
    { slug: "about", position: 1 },
    { slug: "terms", position: 0 },
  ]);
  await call("DELETE", `${pages}/terms`);
  expect(await itemsOf(pages)).toMatchObject([{ slug: "about", position: 0 }]);
});

test("a page is kept back, put in the footer and moved", async () => {
  const pages = `${await newPartner()}/pages`;
  const flags = { published: false, inFooter: true };
  await call("POST", pages, { title: "Legal", slug: "imprint", ...flags });
  const { body } = await call("PUT", `${pages}/imprint`, { title: "Legal", slug: "legal" });
  expect(body).toMatchObject({ ...flags, formerSlugs: ["imprint"] });
  expect(await itemsOf(pages)).toMatchObject([{ slug: "legal", ...flags }]);

  const saved = await call("PUT", `${pages}/legal`, { ...body, published: true, formerSlugs: [] });
  expect(saved.body).toMatchObject({ published: true, formerSlugs: ["imprint"] });
});

test("the home page takes its wording, and items with uploaded pictures", async () => {
  const partner = await newPartner();
  await call("PUT", `${partner}/home`, { heading: "Hello", actionLink: "acme.example" });
  expect((await call("GET", `${partner}/home`)).body).toMatchObject({
    heading: "Hello",
    actionLink: "https://acme.example/",
  });

  const picture = fileForm(logoBytes("black-only.png"));
  const { name } = (await call("POST", `${partner}/assets?kind=item`, picture)).body;
  const { body: item } = await call("POST", `${partner}/items`, { title: "Tea", picture: name });
  await call("POST", `${partner}/items`, { title: "Cake" });
  await call("PUT", `${partner}/items/${item.id}`, { ...item, title: "Green tea" });
  await call("POST", `${partner}/items/${item.id}/move`, { position: 9 });
  expect(await itemsOf(`${partner}/items`)).toMatchObject([
    { title: "Green tea", picture: name, position: 1 },
    { title: "Cake", position: 0 },
  ]);
});

test("a sending domain answers its records, and a share link its address only once", async () => {
  const partner = await newPartner();
  expect((await call("GET", `${partner}/sending-domain`)).status).toBe(404);
  const set = await call("PUT", `${partner}/sending-domain`, { address: "Hi@Grün.example" });
  expect(set.body).toMatchObject({ address: "hi@grün.example", isVerified: false });
  expect(set.body.records[0].value).toMatch(/^v=DKIM1/);
  expect((await call("GET", `${partner}/sending-domain`)).body).toEqual(set.body);

  const links = `${partner}/themes/default/share-links`;
  const { url, ...link } = (await call("POST", links, { days: 7 })).body;
  expect([url, await itemsOf(links)]).toEqual([expect.stringContaining("/share/"), [link]]);
  await call("DELETE", `${links}/${link.id}`);
  expect(await itemsOf(links)).toEqual([]);
});

test("the audit log is a partner's own, and the whole one outlives it", async () => {
  const [partner, other] = [await newPartner(), await newPartner()];
  await call("PATCH", other, { name: "Globex" });
  await call("PATCH", partner, { name: "Initech" });
  expect(await itemsOf(`${partner}/audit-log`)).toMatchObject([
    { action: "partner.renamed", actor: "Key “Test”", partner: { name: "Initech" } },
    { action: "partner.created" },
  ]);
  await call("DELETE", other);
  expect(await itemsOf("/audit-log?search=globex")).toMatchObject([
    { action: "partner.deleted", partner: null },
    { action: "partner.renamed" },
  ]);
});
