import { createHash } from "node:crypto";
import { isIP } from "node:net";
import { type DnsRecord, registeredDomain } from "@/lib/schemas/domains";
import type { Domain } from "@/lib/server/infra/generated/client";
import { settings } from "@/lib/server/infra/settings";
import { portalHome } from "@/lib/server/sites/portal-url";

/** Anyone can read a partner's DNS, so neither the name nor the value mentions us. */
export function proofName(hostname: string): string {
  return `_portal-verify.${hostname}`;
}

/** Unique to a claim but no secret. Derived, so that a domain added again keeps its record. */
export function proofValue(claim: Pick<Domain, "partnerId" | "hostname">): string {
  const hash = createHash("sha256").update(`${claim.partnerId} ${claim.hostname}`).digest("hex");
  return `portal-verify=${hash.slice(0, 32)}`;
}

/** The name, or failing that the address, at which a partner points its domains. */
export function targetFor(slug: string): string {
  const target = settings().DOMAIN_TARGET ?? new URL(portalHome(slug).origin).hostname;
  return target.replace(/^\[|[\].]$/g, "");
}

export function addressType(address: string): "A" | "AAAA" {
  return isIP(address) === 6 ? "AAAA" : "A";
}

/** An apex has records of its own, such as NS, and a CNAME may not stand beside any. */
export function canUseCname(hostname: string, target: string): boolean {
  return registeredDomain(hostname) !== hostname && !isIP(target);
}

export function recordsFor(domain: Domain, target: string): DnsRecord[] {
  const { hostname } = domain;
  const found = (isFound: boolean): boolean | undefined => (domain.checkedAt ? isFound : undefined);
  const proof = { type: "TXT", name: proofName(hostname), value: proofValue(domain) };
  return [
    { ...proof, purpose: "Proves ownership", found: found(domain.hasProof) },
    ...routes(domain, target).map((route) => ({
      ...route,
      name: hostname,
      purpose: "Brings visitors",
      found: found(domain.isRouted),
    })),
  ];
}

function routes(domain: Domain, target: string): Pick<DnsRecord, "type" | "value">[] {
  if (canUseCname(domain.hostname, target)) return [{ type: "CNAME", value: target }];
  const addresses = isIP(target) ? [target] : domain.targetAddresses;
  if (addresses.length === 0) return [{ type: "ALIAS", value: target }];
  return addresses.map((value) => ({ type: addressType(value), value }));
}
