import { Resolver } from "node:dns/promises";
import { settings } from "./settings";

/** Asks `DNS_SERVERS`, or the system's. It keeps no cache, so each check sees today's records. */
export function dnsResolver(): Resolver {
  const resolver = new Resolver({ timeout: 2500, tries: 2 });
  const { DNS_SERVERS } = settings();
  if (DNS_SERVERS.length > 0) resolver.setServers(DNS_SERVERS);
  return resolver;
}

/** A lookup's records; none if the name has none. A server's failure still throws. */
export async function recordsOf<T>(lookup: Promise<T[]>): Promise<T[]> {
  return lookup.catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ENODATA" || error.code === "ENOTFOUND") return [];
    throw error;
  });
}

/** Long TXT values arrive in pieces, and people paste them with quotes and spaces around. */
export async function textRecords(name: string): Promise<string[]> {
  const records = await recordsOf(dnsResolver().resolveTxt(name));
  return records.map((pieces) => pieces.join("").replace(/^[\s"]+|[\s"]+$/g, ""));
}
