import { expect, test } from "vitest";
import { addDomain } from "@/lib/server/domains/add-domain";
import { checkDomain } from "@/lib/server/domains/check-domain";
import { getDomain, listDomains } from "@/lib/server/domains/list-domains";
import { removeDomain } from "@/lib/server/domains/remove-domain";
import { updateDomain } from "@/lib/server/domains/update-domain";
import { db } from "@/lib/server/infra/database";
import { settings } from "@/lib/server/infra/settings";
import { findSite } from "@/lib/server/sites/find-site";
import { servesHost } from "@/lib/server/sites/serves-host";
import { newApex, TARGET, withDns } from "../support/domains";
import { newTenant } from "../support/tenants";

const { set, claim, goLive } = await withDns();
const siteAt = ({ hostname }) => findSite({ domain: hostname });

async function addTheme(partnerId, name) {
  const first = { number: 0, document: {}, tokens: {}, publishedBy: "Test" };
  return db().theme.create({ data: { partnerId, name, draft: {}, versions: { create: first } } });
}

test("umlauts are stored as punycode, shown as Unicode and found by either", async () => {
  const acme = await newTenant();
  const { added } = await goLive(acme, "https://Portal.MÜLLER.test/start");
  expect(added).toMatchObject({
    hostname: "portal.xn--mller-kva.test",
    name: "portal.müller.test",
  });
  expect(await siteAt(added)).toMatchObject({ partnerId: acme.id });
  expect(await getDomain(acme.viewer, acme.slug, added.name)).toMatchObject({ status: "live" });
  await expect(claim(acme, added.hostname)).rejects.toThrow("already added portal.müller.test");
});

test("our own hosts cannot be claimed, but a name that only ends like one can", async () => {
  const acme = await newTenant();
  Object.assign(settings(), {
    APP_URL: new URL("https://studio.operator.test"),
    PARTNER_DOMAIN: "portals.test",
  });
  for (const name of ["studio.operator.test", "portals.test", "a.b.portals.test", TARGET]) {
    await expect(claim(acme, name)).rejects.toMatchObject({ issues: [{ path: "hostname" }] });
  }
  await claim(acme, "myportals.test");
  expect(await listDomains(acme.owner, acme.slug)).toHaveLength(1);
});

test("the limits on domains and on checks hold, for each partner apart", async () => {
  const [acme, globex] = [await newTenant(), await newTenant()];
  const first = await claim(acme);
  const results = await Promise.allSettled(Array.from({ length: 21 }, () => claim(acme)));
  expect(results.filter(({ status }) => status === "rejected")).toHaveLength(2);
  for (let spent = 22; spent < 60; spent++) await first.check();
  await expect(first.check()).rejects.toMatchObject({ code: "rate_limited" });
  await (await claim(globex)).check();
});

test("only an owner changes domains, and only its own partner's", async () => {
  const [acme, globex] = [await newTenant(), await newTenant()];
  const { hostname } = await goLive(acme);
  const before = await listDomains(acme.viewer, acme.slug);
  const onDomain = [
    (actor, slug) => checkDomain(actor, slug, hostname),
    (actor, slug) => updateDomain(actor, slug, hostname, { theme: "default" }),
    (actor, slug) => removeDomain(actor, slug, hostname),
  ];
  const all = [(actor, slug) => addDomain(actor, slug, { hostname: newApex() }), ...onDomain];
  for (const change of all) {
    await expect(change(acme.editor, acme.slug)).rejects.toMatchObject({ code: "forbidden" });
    await expect(change(globex.owner, acme.slug)).rejects.toMatchObject({ code: "not_found" });
  }
  for (const change of onDomain) {
    await expect(change(globex.owner, globex.slug)).rejects.toMatchObject({ code: "not_found" });
  }
  await expect(listDomains(globex.owner, acme.slug)).rejects.toMatchObject({ code: "not_found" });
  expect(await listDomains(acme.viewer, acme.slug)).toEqual(before);

  for (const change of all) await change(acme.owner, acme.slug);
  const where = { partnerId: acme.id, action: { startsWith: "domain." } };
  const log = await db().auditEntry.findMany({ where, orderBy: { id: "asc" } });
  expect(log.map(({ action }) => action.slice(7)).join(" ")).toBe(
    "added verified promoted added themed removed",
  );
});

test("an unverified claim serves nothing and does not block the true owner", async () => {
  const [squatter, acme] = [await newTenant(), await newTenant()];
  const squat = await claim(squatter);
  set(squat.hostname, { CNAME: TARGET });
  expect(await squat.check()).toMatchObject({ status: "unverified", primary: false });
  expect(await servesHost(squat.hostname)).toBe(false);
  const promotion = updateDomain(squatter.owner, squatter.slug, squat.hostname, { primary: true });
  await expect(promotion).rejects.toMatchObject({ code: "conflict" });

  await goLive(acme, squat.hostname);
  expect(await squat.check()).toMatchObject({ status: "unverified" });
  expect(await siteAt(squat)).toMatchObject({ partnerId: acme.id });
});

test("a name moves to its new owner once the earlier proof is gone, and not before", async () => {
  const [seller, buyer] = [await newTenant("Seller"), await newTenant("Buyer")];
  const [sold, kept] = [await goLive(seller), await goLive(seller)];
  const bought = await claim(buyer, sold.hostname);
  set(sold.proof.name, { TXT: [sold.proof.value, bought.proof.value] });
  expect((await bought.check()).problems).toEqual([
    { code: "held_by_another", message: expect.stringContaining(sold.proof.value) },
  ]);
  expect(await siteAt(sold)).toMatchObject({ partnerId: seller.id });

  bought.prove();
  expect(await bought.check()).toMatchObject({ status: "live", primary: true, problems: [] });
  expect(await siteAt(sold)).toMatchObject({ partnerId: buyer.id });
  expect(await listDomains(seller.owner, seller.slug)).toMatchObject([
    {
      status: "unverified",
      primary: false,
      problems: [{ message: expect.stringContaining("someone else proved") }],
    },
    { hostname: kept.hostname, primary: true },
  ]);
});

test("of two claims proved at once, one wins", async () => {
  const first = await claim(await newTenant());
  const second = await claim(await newTenant(), first.hostname);
  set(first.proof.name, { TXT: [first.proof.value, second.proof.value] });
  const results = await Promise.all([first.check(), second.check()]);
  expect(results.map(({ status }) => status).sort()).toEqual(["unverified", "verified"]);
});

test("the first domain to reach us is primary, and the others follow the primary", async () => {
  const acme = await newTenant();
  const early = await claim(acme);
  early.prove();
  expect(await early.check()).toMatchObject({ status: "verified", primary: false });
  expect(await siteAt(early)).toMatchObject({ partnerId: acme.id, redirectTo: undefined });

  const [first, second] = [await goLive(acme), await goLive(acme)];
  expect(await siteAt(second)).toMatchObject({ redirectTo: first.hostname });
  await updateDomain(acme.owner, acme.slug, second.hostname, { primary: true });
  expect(await siteAt(first)).toMatchObject({ redirectTo: second.hostname });
  expect(await siteAt(second)).toMatchObject({ redirectTo: undefined });
  expect(await findSite({ slug: acme.slug })).toMatchObject({ redirectTo: undefined });

  await removeDomain(acme.owner, acme.slug, second.hostname);
  expect(await siteAt(second)).toBeUndefined();
  expect(await siteAt(early)).toMatchObject({ redirectTo: first.hostname });
  await removeDomain(acme.owner, acme.slug, first.hostname);
  expect(await siteAt(early)).toMatchObject({ redirectTo: undefined });
  expect((await claim(acme, first.hostname)).proof).toEqual(first.proof);
});

test("a domain serves one of its partner's themes in place of redirecting", async () => {
  const [acme, globex] = [await newTenant(), await newTenant()];
  const [primary, other] = [await goLive(acme), await goLive(acme)];
  const summer = await addTheme(acme.id, "summer");
  await addTheme(globex.id, "winter");
  const choose = (theme) => updateDomain(acme.owner, acme.slug, other.hostname, { theme });

  await expect(choose("winter")).rejects.toMatchObject({ issues: [{ path: "theme" }] });
  expect(await choose("summer")).toMatchObject({ theme: "summer", redirectsTo: null });
  expect(await siteAt(other)).toMatchObject({ themeId: summer.id, redirectTo: undefined });
  expect(await choose(null)).toMatchObject({ theme: null, redirectsTo: primary.hostname });

  await choose("summer");
  await removeDomain(acme.owner, acme.slug, primary.hostname);
  expect(await listDomains(acme.owner, acme.slug)).toMatchObject([{ primary: false }]);
});

test("certificates are for hosts that we serve, whatever DNS says at the moment", async () => {
  const [acme, suspended] = [await newTenant(), await newTenant()];
  const [primary, alias, off] = [await goLive(acme), await goLive(acme), await goLive(suspended)];
  await db().partner.update({ where: { id: suspended.id }, data: { suspendedAt: new Date() } });
  for (const name of [primary.hostname, primary.proof.name, TARGET]) set(name, "SERVFAIL");

  const ours = ["localhost", `${acme.slug}.localhost`, primary.hostname, alias.hostname];
  for (const host of [...ours, `${primary.hostname.toUpperCase()}.`]) {
    expect(await servesHost(host), host).toBe(true);
  }
  const others = [off.hostname, `www.${primary.hostname}`, "nobody.localhost", "*.localhost"];
  for (const host of [...others, "127.0.0.1", "a\0b", "x".repeat(5000)]) {
    expect(await servesHost(host), host).toBe(false);
  }
});
