import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { applyAnswers } from "@/lib/server/domains/check/apply-answers";
import { checkDueDomains } from "@/lib/server/domains/check/check-due";
import { lookUp } from "@/lib/server/domains/check/look-up";
import { getDomain } from "@/lib/server/domains/list-domains";
import { DOMAIN_WORKERS } from "@/lib/server/domains/workers";
import { db } from "@/lib/server/infra/database";
import { startWorkers } from "@/lib/server/infra/jobs";
import { settings } from "@/lib/server/infra/settings";
import { findSite } from "@/lib/server/sites/find-site";
import { newApex, OURS, TARGET, withDns } from "../support/domains";
import { newTenant } from "../support/tenants";

const { set, claim, goLive } = await withDns();
const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const ago = (ms) => new Date(Date.now() - ms);
const problem = (code, text) => ({ code, message: expect.stringContaining(text) });
const routes = ({ records }) => records.slice(1).map(({ type, value }) => `${type} ${value}`);

let acme;
beforeEach(async () => {
  await db().domain.deleteMany();
  acme = await newTenant();
});

/** Runs a domain's background check now, with its row changed as the passing of time would. */
async function later({ hostname }, data = {}) {
  await db().domain.updateMany({ where: { hostname }, data: { ...data, nextCheckAt: ago(1) } });
  await checkDueDomains();
  return getDomain(acme.owner, acme.slug, hostname);
}

describe("the records to copy", () => {
  test("a subdomain gets a CNAME, and an apex never does", async () => {
    expect(routes((await claim(acme, "portal.acme.co.uk")).added)).toEqual([`CNAME ${TARGET}`]);
    const apex = await claim(acme, "acme.co.uk");
    expect(routes(apex.added)).toEqual([`ALIAS ${TARGET}`]);
    const checked = await apex.check();
    expect(routes(checked)).toEqual(["A 192.0.2.10", "AAAA 2001:db8::10"]);
    expect(checked.aliasTarget).toBe(TARGET);
    expect(JSON.stringify(checked.records)).not.toMatch(/tincture/i);
  });

  test("the target follows the operator's settings", async () => {
    const target = async (changes) => {
      Object.assign(settings(), changes);
      return routes((await claim(acme)).added);
    };
    expect(await target({ DOMAIN_TARGET: "192.0.2.7" })).toEqual(["A 192.0.2.7"]);
    expect(await target({ DOMAIN_TARGET: undefined })).toEqual([`CNAME ${acme.slug}.localhost`]);
    const APP_URL = new URL("https://studio.test");
    expect(await target({ APP_URL, PARTNER_PATH_PREFIX: "/t" })).toEqual(["CNAME studio.test"]);
  });
});

describe("a check says what is wrong", () => {
  test("with the proof", async () => {
    const apex = newApex();
    const { proof, hostname, check } = await claim(acme, `portal.${apex}`);
    const first = async () => (await check()).problems[0];
    expect((await check()).problems).toEqual([
      problem("no_proof", proof.name),
      problem("no_route", hostname),
    ]);
    set(proof.name, { TXT: [`old\0value${"x".repeat(200)}`] });
    expect(await first()).toEqual(problem("no_proof", "says “old?value"));
    set(`${proof.name}.${apex}`, { TXT: [proof.value] });
    expect(await first()).toEqual(problem("no_proof", `is at ${proof.name}.${apex}`));
    set(proof.name, { TXT: ["v=spf1 -all", ` "${proof.value.toUpperCase()}" `] });
    expect(await check()).toMatchObject({ status: "verified", problems: [{ code: "no_route" }] });
  });

  test.each([
    ["a flattened CNAME", OURS, "live", []],
    ["an A record alone", { A: OURS.A }, "live", []],
    ["a CNAME by way of another", { CNAME: "hop.test" }, "live", []],
    [
      "a stray AAAA record",
      { A: OURS.A, AAAA: ["2001:db8::bad"] },
      "verified",
      [problem("stray_address", "AAAA record 2001:db8::bad")],
    ],
    [
      "an old A record",
      { A: ["198.51.100.1"] },
      "verified",
      [problem("points_elsewhere", "A record 198.51.100.1")],
    ],
    [
      "an old CNAME",
      { CNAME: "old-host.test" },
      "verified",
      [problem("points_elsewhere", "CNAME record old-host.test")],
    ],
  ])("with %s", async (_, records, status, problems) => {
    const domain = await goLive(acme);
    set("hop.test", { CNAME: TARGET });
    set(domain.hostname, records);
    expect(await domain.check()).toMatchObject({ status, problems });
  });

  test("with a CAA record, of which the nearest decides", async () => {
    const apex = newApex();
    const { hostname, check } = await goLive(acme, `portal.eu.${apex}`);
    const issue = (...values) => ({ CAA: values.map((value) => ({ tag: "issue", value })) });
    set(apex, issue("other-ca.test"));
    expect(await check()).toMatchObject({
      status: "verified",
      problems: [problem("caa", `at ${apex} lets only other-ca.test`)],
    });
    set(`eu.${apex}`, issue(";"));
    expect((await check()).problems).toEqual([problem("caa", `at eu.${apex} lets nobody`)]);
    set(`eu.${apex}`, { CAA: [{ tag: "issuewild", value: ";" }] });
    expect((await check()).problems).toEqual([]);
    set(hostname, { ...OURS, ...issue("other-ca.test", "LetsEncrypt.org; validationmethods=x") });
    expect((await check()).problems).toEqual([]);
    // Caddy asks ZeroSSL only if it is given an email address, so that must be said.
    set(hostname, { ...OURS, ...issue("sectigo.com") });
    expect((await check()).problems).toEqual([problem("caa", '0 issue "letsencrypt.org"')]);
    settings().DOMAIN_CAA_ISSUERS = ["letsencrypt.org", "sectigo.com"];
    expect((await check()).problems).toEqual([]);
    settings().DOMAIN_CAA_ISSUERS = ["our-ca.test"];
    expect((await check()).problems).toEqual([problem("caa", '0 issue "our-ca.test"')]);
  });

  test("with the operator's own target, without blaming the partner", async () => {
    const { hostname, check } = await claim(acme);
    set(TARGET, {});
    set(hostname, OURS);
    expect((await check()).problems[1]).toEqual(problem("no_target", TARGET));
  });
});

describe("a live domain", () => {
  test("outlasts a DNS outage of any length", async () => {
    const domain = await goLive(acme);
    for (const name of [domain.hostname, domain.proof.name]) set(name, "SERVFAIL");
    const after = await later(domain, { lapsingSince: ago(90 * DAY), quietSince: ago(90 * DAY) });
    expect(after).toMatchObject({
      status: "live",
      primary: true,
      problems: [problem("no_answer", "TXT, address and CAA")],
    });
    expect(+after.nextCheckAt).toBeGreaterThan(Date.now() + DAY / 2);
    expect(await findSite({ domain: domain.hostname })).toBeDefined();
  });

  test("stays when only its proof is tidied away", async () => {
    const domain = await goLive(acme);
    set(domain.proof.name, {});
    expect(await later(domain, { lapsingSince: ago(90 * DAY) })).toMatchObject({
      status: "live",
      problems: [{ code: "proof_removed" }],
    });
  });

  test("lapses after a week with neither record, and returns with them", async () => {
    const domain = await goLive(acme);
    set(domain.proof.name, {});
    set(domain.hostname, { A: ["198.51.100.1"] });
    expect(await later(domain)).toMatchObject({ status: "verified", primary: true });
    expect(await later(domain, { lapsingSince: ago(6 * DAY) })).toMatchObject({ primary: true });
    expect(await later(domain, { lapsingSince: ago(7 * DAY) })).toMatchObject({ primary: false });
    expect(await findSite({ domain: domain.hostname })).toBeUndefined();

    domain.prove();
    set(domain.hostname, OURS);
    expect(await later(domain)).toMatchObject({ status: "live", primary: true });
  });

  test("is not taken by an answer that was given before it was verified", async () => {
    const slow = await claim(acme);
    slow.prove();
    const stale = await lookUp(slow.hostname, TARGET);
    const globex = await newTenant();
    await goLive(globex, slow.hostname);
    const { id } = await db().domain.findFirstOrThrow({ where: { partnerId: acme.id } });
    await applyAnswers(id, TARGET, stale);
    expect(await findSite({ domain: slow.hostname })).toMatchObject({ partnerId: globex.id });
  });
});

describe("background checks", () => {
  test("thin out while nothing happens, and quicken when someone asks", async () => {
    const domain = await claim(acme);
    const expectWait = ({ checkedAt, nextCheckAt }, wait) =>
      expect(Math.abs((nextCheckAt - checkedAt) / wait - 0.95)).toBeLessThan(0.06);
    expectWait(await later(domain), MINUTE);
    expectWait(await later(domain, { quietSince: ago(DAY) }), DAY / 4);
    expectWait(await later(domain, { quietSince: ago(300 * DAY) }), DAY);
    expect(await checkDueDomains()).toBe(0);
    expectWait(await domain.check(), MINUTE);
    expectWait(await later(await goLive(acme)), 60 * MINUTE);
  });

  const importDomains = (length) =>
    db().domain.createMany({
      data: Array.from({ length }, () => ({
        partnerId: acme.id,
        hostname: newApex(),
        nextCheckAt: ago(MINUTE),
      })),
    });

  test("are shared between servers, none made twice", async () => {
    await importDomains(50);
    const counts = await Promise.all([1, 2, 3, 4].map(checkDueDomains));
    expect(counts.reduce((sum, count) => sum + count)).toBe(50);
    expect(await db().domain.count({ where: { checkedAt: null } })).toBe(0);
  });

  test("work through a backlog and verify a domain with nobody watching", async () => {
    await importDomains(200);
    const domain = await claim(await newTenant());
    domain.prove();
    onTestFinished(await startWorkers(DOMAIN_WORKERS));
    const unchecked = () => db().domain.count({ where: { checkedAt: null } });
    await vi.waitFor(async () => expect(await unchecked()).toBe(0), { timeout: 45_000 });
    expect(await findSite({ domain: domain.hostname })).toBeDefined();
  });
});
