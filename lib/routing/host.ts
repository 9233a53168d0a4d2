const HOST_AND_PORT = /^(\[[\da-f:.]+\]|[\w-]+(?:\.[\w-]+)*)\.?(?::\d{1,5})?$/;
const LOOPBACK = new Set(["localhost", "127.0.0.1", "[::1]"]);

/** A `Host` value without its case, port or trailing dot; undefined if it is no host at all. */
export function normalizeHost(host: string): string | undefined {
  if (host.length > 260) return undefined;
  return HOST_AND_PORT.exec(host.trim().toLowerCase())?.[1];
}

export function isAddress(hostname: string): boolean {
  return hostname === "localhost" || /^(\[.*\]|[\d.]+)$/.test(hostname);
}

export interface OwnHosts {
  studio: string;
  partnerDomain: string;
}

/** How a partner is looked up: by the slug in a subdomain of ours, or by a domain of its own. */
export type SiteAddress = { slug: string } | { domain: string };

export function classifyHost(hostname: string, own: OwnHosts): "studio" | SiteAddress {
  if (hostname === own.studio || (LOOPBACK.has(hostname) && LOOPBACK.has(own.studio))) {
    return "studio";
  }
  const dot = hostname.indexOf(".");
  const isSubdomain = dot > 0 && hostname.slice(dot + 1) === own.partnerDomain;
  return isSubdomain ? { slug: hostname.slice(0, dot) } : { domain: hostname };
}
