import type { SiteAddress } from "@/lib/routing/host";
import { shared } from "@/lib/server/infra/shared";
import type { Site } from "@/lib/routing/site";
import { loadSite } from "./load-site";
import { SiteCache } from "./site-cache";

export function siteCache(): SiteCache {
  return shared(
    "siteCache",
    () =>
      new SiteCache({
        load: (key) => loadSite(JSON.parse(key) as SiteAddress),
        ttlMs: 60_000,
        patienceMs: 1000,
        maxSites: 20_000,
        maxUnknown: 10_000,
      }),
  );
}

/** The site at an address; undefined if there is none, or its partner is suspended. */
export function findSite(address: SiteAddress): Promise<Site | undefined> {
  return siteCache().find(JSON.stringify(address));
}

/** The same without waiting. Undefined only means that `findSite` must be asked. */
export function freshSite(address: SiteAddress): Site | undefined {
  return siteCache().fresh(JSON.stringify(address));
}
