import { classifyHost, normalizeHost, type OwnHosts, type SiteAddress } from "./host";
import { LABEL } from "./slug";
import type { Mount } from "./view";

export interface RoutingRules extends OwnHosts {
  pathPrefix?: string;
  header?: string;
  queryParam?: string;
  skipPaths: readonly string[];
}

/** Probes and proxies call these by address, whatever the host. */
const ANY_HOST = ["/api/health", "/api/health/live", "/api/tls/allow"];
/** Where middleware sends portal requests, and Next's own ways of asking for a page. */
const INTERNAL = /^\/+(portal|_next)(\/|$)/i;

export interface PortalLocation {
  address: SiteAddress;
  mount: Mount;
  /** The path within the portal. */
  path: string;
}

/** `app` is served as asked, with no partner; `nowhere` is not served at all. */
export type Location = "app" | "nowhere" | PortalLocation;

export function locate(
  host: string,
  url: URL,
  headers: Pick<Headers, "get">,
  rules: RoutingRules,
): Location {
  const { pathname } = url;
  const app = (): Location => (INTERNAL.test(decodeURIComponent(pathname)) ? "nowhere" : "app");
  if (!isDecodable(pathname)) return "nowhere";
  if (ANY_HOST.includes(pathname)) return "app";
  if (rules.skipPaths.some((skipped) => isUnder(pathname, skipped))) return app();

  const hostname = normalizeHost(host);
  if (!hostname) return "nowhere";
  const address = classifyHost(hostname, rules);
  if (address !== "studio") return { address, mount: "host", path: pathname };
  return namedPartner(url, headers, rules) ?? app();
}

/** The opt-in ways to name a partner on the studio's own host. */
function namedPartner(
  { pathname, searchParams }: URL,
  headers: Pick<Headers, "get">,
  { pathPrefix, header, queryParam }: RoutingRules,
): Location | undefined {
  const at = (name: string, mount: Mount, path: string): Location => {
    const slug = name.trim().toLowerCase();
    return LABEL.test(slug) ? { address: { slug }, mount, path } : "nowhere";
  };
  if (pathPrefix && isUnder(pathname, pathPrefix)) {
    const [, name = "", ...rest] = pathname.slice(pathPrefix.length).split("/");
    return at(name, "path", `/${rest.join("/")}`);
  }
  const inHeader = header && headers.get(header);
  if (inHeader) return at(inHeader, "host", pathname);
  const inQuery = queryParam && searchParams.get(queryParam);
  return inQuery ? at(inQuery, "query", pathname) : undefined;
}

export function isUnder(pathname: string, folder: string): boolean {
  return `${pathname}/`.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}

/** Next answers a malformed escape in a route's parameter with 500. */
function isDecodable(pathname: string): boolean {
  try {
    return !decodeURIComponent(pathname).includes("\0");
  } catch {
    return false;
  }
}
