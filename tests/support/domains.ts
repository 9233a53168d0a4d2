import { randomBytes } from "node:crypto";
import { afterAll, beforeEach } from "vitest";
import { addDomain } from "@/lib/server/domains/add-domain";
import { checkDomain } from "@/lib/server/domains/check-domain";
import { settings } from "@/lib/server/infra/settings";
import { setRecords, startDns } from "./dns";

export const TARGET = "edge.operator.test";
export const OURS = { A: ["192.0.2.10"], AAAA: ["2001:db8::10"] };

export function newApex() {
  return `d${randomBytes(5).toString("hex")}.test`;
}

/** For integration tests: a DNS server for the file, and the steps that a partner takes with it. */
export async function withDns() {
  const dns = await startDns();
  afterAll(dns.stop);
  const set = (name, records) => setRecords(dns.zone, name, records);
  const original = { ...settings() };
  beforeEach(() => {
    Object.assign(settings(), original, {
      DNS_SERVERS: [dns.env.DNS_SERVERS],
      DOMAIN_TARGET: TARGET,
    });
    set(TARGET, OURS);
  });

  async function claim({ owner, slug }, typed = `portal.${newApex()}`) {
    const added = await addDomain(owner, slug, { hostname: typed });
    const { hostname } = added;
    const proof = added.records[0]!;
    return {
      added,
      hostname,
      proof,
      prove: () => set(proof.name, { TXT: [proof.value] }),
      check: () => checkDomain(owner, slug, hostname),
    };
  }

  async function goLive(tenant, typed?: string) {
    const domain = await claim(tenant, typed);
    domain.prove();
    set(domain.hostname, { CNAME: TARGET });
    await domain.check();
    return domain;
  }
  return { set, claim, goLive };
}
