import { expect, test } from "vitest";
import { listActivity } from "@/lib/server/audit/list-activity";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import { OPERATOR } from "@/lib/server/auth/actor";
import { saveHome } from "@/lib/server/content/save-home";
import { db } from "@/lib/server/infra/database";
import { transaction } from "@/lib/server/infra/transaction";
import { getChecklist, hideChecklist } from "@/lib/server/partners/checklist";
import { createPartner } from "@/lib/server/partners/create-partner";
import { deletePartner } from "@/lib/server/partners/delete-partner";
import { getOverview } from "@/lib/server/partners/get-overview";
import { listPartners } from "@/lib/server/partners/list-partners";
import { renamePartner } from "@/lib/server/partners/rename-partner";
import { setSuspended } from "@/lib/server/partners/suspend-partner";
import { findSite } from "@/lib/server/sites/find-site";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { patchDraft } from "@/lib/server/themes/save-draft";
import { seedFromLogo } from "@/lib/server/themes/seed-from-logo";
import { logoBytes } from "../support/logos";
import { outcome } from "../support/refusals";
import { newTenant } from "../support/tenants";

const found = async (query, actor = OPERATOR) =>
  (await listPartners(actor, query)).items.map(({ slug }) => slug);

test("search takes names, addresses, domains and pasted URLs, and stays in scope", async () => {
  const [cafe, other] = [await newTenant("Café 100% Señor"), await newTenant("Other")];
  await db().domain.create({ data: { partnerId: cafe.id, hostname: "shop.cafe.example" } });
  for (const search of [
    "CAFÉ",
    "%",
    ` ${cafe.slug} `,
    `http://${cafe.slug}.localhost:3000/about`,
    "https://Shop.Cafe.example/",
  ]) {
    expect(await found({ search }), search).toEqual([cafe.slug]);
  }
  for (const search of ["_", "\\", "x\0y", "z".repeat(100_000)])
    expect(await found({ search })).toEqual([]);
  expect(await found({ search: "Café" }, other.owner)).toEqual([]);
});

test("pages and cursors both reach every partner once", async () => {
  const slugs = Array.from({ length: 53 }, (_, index) => `paged-${100 + index}`);
  for (const slug of slugs) await createPartner(OPERATOR, { slug, name: "Paged" });
  const search = "paged";
  const { nextCursor, numbering } = await listPartners(OPERATOR, { search });
  expect(numbering.total).toBe(53);
  expect(await found({ search, page: "nonsense" })).toEqual(slugs.slice(0, 50));
  for (const query of [{ page: "2" }, { page: 99 }, { cursor: nextCursor }]) {
    expect(await found({ search, ...query })).toEqual(slugs.slice(50));
  }
});

test("an owner renames, and only an admin suspends or deletes", async () => {
  const [{ slug, owner, editor }, other] = [await newTenant(), await newTenant()];
  expect(await outcome(renamePartner(editor, slug, { name: "No" }))).toBe("forbidden");
  expect(await outcome(renamePartner(other.owner, slug, { name: "No" }))).toBe("not_found");
  expect(await outcome(renamePartner(owner, slug, { name: " " }))).toBe("invalid");
  expect(await renamePartner(owner, slug, { name: " Acme  Ltd " })).toMatchObject({
    slug,
    name: "Acme Ltd",
  });
  expect(await outcome(setSuspended(owner, slug, true))).toBe("forbidden");
  expect(await outcome(deletePartner(owner, slug))).toBe("forbidden");
  expect(await outcome(getOverview(owner))).toBe("forbidden");

  expect(await findSite({ slug })).toBeDefined();
  await deletePartner(OPERATOR, slug);
  expect(await findSite({ slug })).toBeUndefined();
  expect(await findSite({ slug: other.slug })).toBeDefined();
  expect((await listActivity(OPERATOR, null, { search: slug })).items[0]).toMatchObject({
    action: "partner.deleted",
    partner: null,
  });
  await createPartner(OPERATOR, { slug, name: "Newcomer" });
  expect((await listActivity(OPERATOR, slug)).items).toHaveLength(1);
  expect(await outcome(requirePartner(owner, slug, "viewer"))).toBe("not_found");
});

test("a suspended partner is offline and read-only to its team, until it is resumed", async () => {
  const { slug, ref, owner } = await newTenant();
  const edit = (actor, name) => outcome(patchDraft(actor, ref, { brand: { name } }));
  await setSuspended(OPERATOR, slug, true);
  expect(await findSite({ slug })).toBeUndefined();
  expect(await found({ status: "suspended" })).toEqual([slug]);
  expect(await getOverview(OPERATOR)).toMatchObject({ suspended: 1, pendingDomains: 1 });
  expect(await requirePartner(owner, slug, "viewer")).toMatchObject({ role: "viewer" });
  expect([await edit(owner, "One"), await edit(OPERATOR, "Two")]).toEqual(["forbidden", "done"]);

  await setSuspended(OPERATOR, slug, false);
  expect(await findSite({ slug })).toBeDefined();
  expect(await edit(owner, "Three")).toBe("done");
});

test("the log groups repeats, pages without gaps, and keeps to its partner", async () => {
  const [{ id, slug, ref, owner, editor, viewer }, other] = [await newTenant(), await newTenant()];
  for (const name of ["A", "B", "C"]) await patchDraft(editor, ref, { brand: { name } });
  await transaction(async (tx) => {
    for (let count = 0; count < 49; count++) {
      await record(tx, owner, {
        action: "test.counted",
        summary: `Counted ${count}`,
        partnerId: id,
      });
    }
  });
  const first = await listActivity(viewer, slug);
  expect(first.items.at(-1)).toMatchObject({ actorEmail: editor.email, times: 3 });
  for (const name of ["cursor", "before"]) {
    expect(await listActivity(viewer, slug, { [name]: first.nextCursor })).toEqual({
      items: [expect.objectContaining({ action: "partner.created" })],
      nextCursor: null,
    });
  }
  expect(await outcome(listActivity(other.owner, slug))).toBe("not_found");
  expect(await outcome(listActivity(owner, null))).toBe("forbidden");
});

test("a change whose log entry cannot be written is not made", async () => {
  const { slug, owner } = await newTenant();
  await expect(
    renamePartner({ ...owner, label: "\0" }, slug, { name: "Unlogged" }),
  ).rejects.toThrow();
  expect(await requirePartner(owner, slug, "viewer")).toMatchObject({ name: "Acme" });
});

test("the checklist ticks itself, and once done stays away", async () => {
  const { id: partnerId, slug, ref, owner } = await newTenant();
  const left = async () =>
    (await getChecklist(owner, slug)).filter(({ done }) => !done).map(({ name }) => name);
  await saveHome(owner, slug, {});
  await db().domain.create({ data: { partnerId, hostname: "ticks.example" } });
  expect(await left()).toEqual(["logo", "publish", "content", "domain"]);

  await seedFromLogo(owner, ref, { name: "logo.png", bytes: logoBytes("app-icon.png") });
  expect((await listPartners(owner)).items).toMatchObject([{ hasMark: false }]);
  await publishTheme(owner, ref);
  expect((await listPartners(owner)).items).toMatchObject([{ hasMark: true }]);
  await saveHome(owner, slug, { heading: "Hello" });
  expect(await left()).toEqual(["domain"]);

  await db().domain.updateMany({ where: { partnerId }, data: { verifiedName: "ticks.example" } });
  expect(await getChecklist(owner, slug)).toEqual([]);
  await db().domain.deleteMany({ where: { partnerId } });
  expect(await getChecklist(owner, slug)).toEqual([]);
});

test("the checklist holds only what its reader may do, until someone hides it", async () => {
  const { id: partnerId, slug, owner, editor, viewer } = await newTenant();
  const linked = { ...owner, link: { partnerId, role: "owner", returnUrl: null } } as const;
  const steps = async (actor) =>
    (await getChecklist(actor, slug)).map(({ name }) => name).join(" ");
  expect(await Promise.all([owner, linked, editor, viewer].map(steps))).toEqual([
    "logo publish content domain team",
    "logo publish content domain",
    "logo publish content",
    "",
  ]);
  await db().plan.create({
    data: { slug: "no-domains", name: "Free", domains: 0, partners: { connect: { slug } } },
  });
  expect(await steps(owner)).toBe("logo publish content team");
  await hideChecklist(editor, slug);
  expect(await steps(owner)).toBe("");
});
