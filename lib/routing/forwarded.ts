import { isAddress, normalizeHost } from "./host";

/**
 * The host that the visitor asked for. `X-Forwarded-Host` counts only on a request made to a bare
 * address, as by a proxy that rewrites `Host` or by Next calling itself. Otherwise a visitor could
 * make a shared cache store one partner's response under another's name.
 */
export function requestedHost(host = "", forwardedHost?: string): string {
  const isByAddress = isAddress(normalizeHost(host) ?? "");
  return (isByAddress && forwardedHost?.split(",")[0]?.trim()) || host;
}

/** Each trusted proxy appends its peer to `X-Forwarded-For`; what comes before them is hearsay. */
export function clientAddress(peer = "", forwardedFor = "", trustedProxies = 0): string {
  if (trustedProxies === 0) return peer;
  const hops = forwardedFor.split(",").map((hop) => hop.trim());
  return hops.at(-Math.min(trustedProxies, hops.length)) || peer;
}
