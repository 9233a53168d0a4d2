import type { CaaRecord } from "node:dns";
import { isIP } from "node:net";
import { registeredDomain } from "@/lib/schemas/domains";
import { proofName } from "@/lib/server/domains/records";
import { dnsResolver, recordsOf, textRecords } from "@/lib/server/infra/dns";

/** What DNS says about a domain. An empty list is an answer; undefined is a lookup that failed. */
export interface Answers {
  askedAt: Date;
  proofs?: string[];
  /** TXT values at `doubledName`. */
  misplacedProofs?: string[];
  cnames?: string[];
  addresses?: string[];
  targetAddresses?: string[];
  /** The records that govern the domain, and the name that holds them. */
  caa?: { name: string; records: CaaRecord[] };
}

/** Where the proof ends up when its full name is pasted into a form that appends the zone. */
export function doubledName(hostname: string): string {
  return `${proofName(hostname)}.${registeredDomain(hostname)}`;
}

/** Asks only our resolvers. Nothing ever connects to an address that a partner chose. */
export async function lookUp(hostname: string, target: string): Promise<Answers> {
  const askedAt = new Date();
  const [proofs, misplacedProofs, cnames, addresses, targetAddresses, caa] = await Promise.all([
    orUnanswered(textRecords(proofName(hostname))),
    orUnanswered(textRecords(doubledName(hostname))),
    orUnanswered(recordsOf(dnsResolver().resolveCname(hostname))),
    orUnanswered(addressesOf(hostname)),
    orUnanswered(addressesOf(target)),
    orUnanswered(nearestCaa(hostname)),
  ]);
  return {
    askedAt,
    proofs: proofs?.map((text) => text.toLowerCase()),
    misplacedProofs,
    cnames: cnames?.map((name) => name.toLowerCase()),
    addresses,
    targetAddresses,
    caa,
  };
}

function orUnanswered<T>(lookup: Promise<T>): Promise<T | undefined> {
  return lookup.catch(() => undefined);
}

async function addressesOf(name: string): Promise<string[]> {
  if (isIP(name)) return [name];
  const resolver = dnsResolver();
  const lookups = [resolver.resolve4(name), resolver.resolve6(name)];
  return (await Promise.all(lookups.map(recordsOf))).flatMap((family) => family.sort());
}

/** The closest name with any CAA record decides, whatever its parents say (RFC 8659, section 3). */
async function nearestCaa(name: string): Promise<Answers["caa"]> {
  const records = await recordsOf(dnsResolver().resolveCaa(name));
  const parent = name.slice(name.indexOf(".") + 1);
  return records.length > 0 || !parent.includes(".") ? { name, records } : nearestCaa(parent);
}
