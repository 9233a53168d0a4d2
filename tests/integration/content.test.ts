import { expect, test } from "vitest";
import { ITEM_LIMIT, PAGE_LIMIT, REDIRECT_LIMIT } from "@/lib/schemas/content";
import { uploadPicture } from "@/lib/server/assets/upload-picture";
import { OPERATOR } from "@/lib/server/auth/actor";
import { createItem } from "@/lib/server/content/create-item";
import { createPage } from "@/lib/server/content/create-page";
import { deleteItem } from "@/lib/server/content/delete-item";
import { deletePage } from "@/lib/server/content/delete-page";
import { getContent } from "@/lib/server/content/get-content";
import { getPage } from "@/lib/server/content/get-page";
import { loadPage } from "@/lib/server/content/load-page";
import { moveItem } from "@/lib/server/content/move-item";
import { movePage } from "@/lib/server/content/move-page";
import { saveHome } from "@/lib/server/content/save-home";
import { updateItem } from "@/lib/server/content/update-item";
import { updatePage } from "@/lib/server/content/update-page";
import { addDemoPartners } from "@/lib/server/demo/add-demo-partners";
import { db } from "@/lib/server/infra/database";
import { createPartner } from "@/lib/server/partners/create-partner";
import { draftPortal } from "@/lib/server/previews/draft-portal";
import { livePortal } from "@/lib/server/previews/live-portal";
import { loadSite } from "@/lib/server/sites/load-site";
import { logoBytes } from "../support/logos";
import { newTenant } from "../support/tenants";

const about = { slug: "about", title: "About" };
const refusal = (code, path) => ({ code, issues: [{ path }] });
const stored = (id) =>
  db().partner.findUniqueOrThrow({ where: { id }, include: { items: true, pages: true } });

test.each([
  ["home.edited", (actor, slug) => saveHome(actor, slug, { heading: "Hello" })],
  ["item.created", (actor, slug) => createItem(actor, slug, { title: "B" })],
  ["item.edited", (actor, slug, id) => updateItem(actor, slug, id, { title: "B" })],
  ["item.moved", (actor, slug, id) => moveItem(actor, slug, id, { position: 1 })],
  ["item.deleted", (actor, slug, id) => deleteItem(actor, slug, id)],
  ["page.created", (actor, slug) => createPage(actor, slug, { slug: "b", title: "B" })],
  ["page.edited", (actor, slug) => updatePage(actor, slug, "about", { ...about, body: "B" })],
  ["page.moved", (actor, slug) => movePage(actor, slug, "about", { position: 1 })],
  ["page.deleted", (actor, slug) => deletePage(actor, slug, "about")],
])("%s is for the partner's editors, is logged, and reaches visitors", async (action, change) => {
  const [acme, other] = [await newTenant(), await newTenant()];
  const { id } = await createItem(acme.editor, acme.slug, { title: "A" });
  await createPage(acme.editor, acme.slug, about);
  const before = await stored(acme.id);

  await expect(change(other.owner, acme.slug, id)).rejects.toMatchObject({ code: "not_found" });
  await expect(change(acme.viewer, acme.slug, id)).rejects.toMatchObject({ code: "forbidden" });
  if (!/created|home/.test(action)) {
    await expect(change(other.owner, other.slug, id)).rejects.toMatchObject({ code: "not_found" });
  }
  expect(await stored(acme.id)).toEqual(before);

  await change(acme.owner, acme.slug, id);
  expect((await stored(acme.id)).revision).toBe(before.revision + 1);
  expect(
    await db().auditEntry.count({ where: { partnerId: acme.id, action, actor: "owner" } }),
  ).toBe(1);
});

test("a members-only page is read by its partner's viewers and members, and by nobody else", async () => {
  const [acme, other] = [await newTenant(), await newTenant()];
  const page = await createPage(acme.editor, acme.slug, { ...about, membersOnly: true });
  expect(await getPage(acme.viewer, acme.slug, "about")).toEqual(page);
  await expect(getPage(other.owner, acme.slug, "about")).rejects.toMatchObject({
    code: "not_found",
  });
  await expect(getContent(other.owner, acme.slug)).rejects.toMatchObject({ code: "not_found" });
  expect(await loadPage(acme.id, "about", "members")).toEqual({
    ...page,
    compiled: { value: { pieces: [], paths: [] } },
  });
  expect(await loadPage(acme.id, "about", "public")).toBeUndefined();
  expect(await loadPage(other.id, "about", "members")).toBeUndefined();
});

test("an address is read as typed, and must be free and not the portal's own", async () => {
  const { editor, slug } = await newTenant();
  const add = (address) => createPage(editor, slug, { title: "A", slug: address });
  expect((await add(" /About-Us/ ")).slug).toBe("about-us");
  await expect(add("about-us")).rejects.toMatchObject(refusal("conflict", "slug"));
  for (const address of ["sign-in", "Account", "brand", "mode", "api", "a/b", "a b", "", "/"]) {
    await expect(add(address), address).rejects.toMatchObject(refusal("invalid", "slug"));
  }
  await add("about");
  await expect(updatePage(editor, slug, "about-us", about)).rejects.toMatchObject(
    refusal("conflict", "slug"),
  );
});

test("an unpublished page is the team's alone, until a save says otherwise", async () => {
  const { id, editor, slug, ref } = await newTenant();
  const sightings = async () =>
    [
      (await loadSite({ slug }))!.pages.size,
      (await livePortal(editor, slug)).content.pages.length,
      (await draftPortal(editor, ref)).content.pages.length,
      await loadPage(id, "about", "public"),
      await loadPage(id, "about", "members"),
    ].map(Boolean);
  await createPage(editor, slug, { ...about, published: false, inFooter: true });
  // As a program would save it that knows of neither field.
  await updatePage(editor, slug, "about", { ...about, body: "Soon." });
  expect((await getContent(editor, slug)).pages).toMatchObject([
    { published: false, inFooter: true },
  ]);
  expect(await sightings()).not.toContain(true);

  await updatePage(editor, slug, "about", { ...about, published: true });
  expect(await sightings()).not.toContain(false);
  const summary = "Published the page About";
  expect(await db().auditEntry.count({ where: { partnerId: id, summary } })).toBe(1);
});

async function movingPages() {
  const { editor, slug } = await newTenant();
  return {
    add: (at, more = {}) => createPage(editor, slug, { title: "A", slug: at, ...more }),
    move: (from, to, more = {}) =>
      updatePage(editor, slug, from, { title: "A", slug: to, ...more }),
    get: (at) => getPage(editor, slug, at),
    remove: (at) => deletePage(editor, slug, at),
    redirects: async () => Object.fromEntries((await loadSite({ slug }))!.movedPages),
  };
}

test("old addresses lead straight to the page, never in a circle, while it is published", async () => {
  const { add, move, remove, redirects } = await movingPages();
  await add("a");
  await move("a", "b");
  await move("b", "c");
  expect(await redirects()).toEqual({ a: "c", b: "c" });
  await move("c", "a");
  expect(await redirects()).toEqual({ b: "a", c: "a" });
  await move("a", "d", { published: false });
  expect(await redirects()).toEqual({});
  await move("d", "d", { published: true });
  expect(await redirects()).toEqual({ a: "d", b: "d", c: "d" });
  await remove("d");
  expect(await redirects()).toEqual({});
});

test("an old address passes to the next page that is published there, and to no other partner", async () => {
  const [{ add, move, get, redirects }, other] = [await movingPages(), await movingPages()];
  await add("a");
  const { updatedAt } = await move("a", "b");
  await other.add("a");
  await add("a", { published: false });
  await move("a", "x", { published: true });
  expect(await redirects()).toEqual({ a: "b" });

  await move("x", "a");
  expect(await redirects()).toEqual({ x: "a" });
  expect(await get("b")).toMatchObject({ formerSlugs: [], updatedAt });
  await add("x");
  expect(await redirects()).toEqual({});
});

test("a page keeps its latest addresses", async () => {
  const { add, move, get } = await movingPages();
  await add("0");
  for (let n = 0; n <= REDIRECT_LIMIT; n++) await move(`${n}`, `${n + 1}`);
  expect((await get(`${REDIRECT_LIMIT + 1}`)).formerSlugs).toEqual(
    Array.from({ length: REDIRECT_LIMIT }, (_, n) => `${REDIRECT_LIMIT - n}`),
  );
});

test("order holds through moves and deletions, and a move is not an edit", async () => {
  const { editor, slug } = await newTenant();
  const add = (name) => createPage(editor, slug, { slug: name, title: name });
  const order = async () =>
    (await getContent(editor, slug)).pages.map((page) => page.slug).join("");
  const { updatedAt } = await add("a");
  for (const name of "bcd") await add(name);
  await movePage(editor, slug, "d", { position: 0 });
  await movePage(editor, slug, "a", { position: 99 });
  expect(await order()).toBe("dbca");
  await deletePage(editor, slug, "b");
  await add("e");
  expect(await order()).toBe("dcae");

  const edit = (expected) => updatePage(editor, slug, "a", { slug: "a", title: "A" }, expected);
  await edit(updatedAt);
  await expect(edit(updatedAt)).rejects.toMatchObject({ code: "stale" });
});

test.each([
  ["items", ITEM_LIMIT, (actor, slug, n) => createItem(actor, slug, { title: `${n}` })],
  ["pages", PAGE_LIMIT, (actor, slug, n) => createPage(actor, slug, { title: "A", slug: `${n}` })],
])("the limit on %s holds when two are added at once", async (kind, limit, add) => {
  const { editor, slug } = await newTenant();
  for (let n = 1; n < limit; n++) await add(editor, slug, n);
  const last = await Promise.allSettled([add(editor, slug, "x"), add(editor, slug, "y")]);
  expect(last.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect((await getContent(editor, slug))[kind]).toHaveLength(limit);
});

test("an item shows only its own partner's pictures", async () => {
  const [acme, other] = [await newTenant(), await newTenant()];
  const upload = { name: "a.png", bytes: logoBytes("app-icon.png") };
  const item = {
    title: "A",
    picture: (await uploadPicture(acme.editor, acme.slug, "item", upload)).name,
  };
  await expect(createItem(other.editor, other.slug, item)).rejects.toMatchObject(
    refusal("invalid", "picture"),
  );
  expect(await createItem(acme.editor, acme.slug, item)).toMatchObject(item);
});

test("the demo is for admins, and leaves a real partner of the same address alone", async () => {
  await expect(addDemoPartners((await newTenant()).owner)).rejects.toMatchObject({
    code: "forbidden",
  });
  for (const slug of ["fernhollow", "voltlane"])
    await createPartner(OPERATOR, { slug, name: "Real" });
  expect((await addDemoPartners(OPERATOR)).map(({ isNew }) => isNew)).toEqual([
    false,
    true,
    false,
    true,
  ]);
  expect((await getContent(OPERATOR, "voltlane")).items).toEqual([]);
  expect((await getContent(OPERATOR, "skerry")).items).toHaveLength(3);
});
