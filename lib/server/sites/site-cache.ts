import { LRUCache } from "lru-cache";
import type { Site } from "@/lib/routing/site";
import { withDeadline } from "@/lib/server/infra/deadline";

interface Entry {
  site: Site | undefined;
  freshUntil: number;
}

export interface SiteCacheOptions {
  load: (key: string) => Promise<Site | undefined>;
  /** How long an answer is trusted if no notice of a change arrives. */
  ttlMs: number;
  /** How long a request waits on the database before taking the last good answer. */
  patienceMs: number;
  maxSites: number;
  maxUnknown: number;
}

/** Which site answers at an address. Unknown addresses are kept apart, so a flood evicts no site. */
export class SiteCache {
  private readonly sites: LRUCache<string, Entry>;
  private readonly unknown: LRUCache<string, Entry>;
  private readonly loading = new Map<string, Promise<Site | undefined>>();
  /** From a query that fails or is late, until the next that succeeds. */
  private isDatabaseAway = false;

  constructor(private readonly options: SiteCacheOptions) {
    this.sites = new LRUCache({ max: options.maxSites });
    this.unknown = new LRUCache({ max: options.maxUnknown });
  }

  /** Rejects only when the database is away and no site is remembered for this address. */
  async find(key: string): Promise<Site | undefined> {
    const entry = this.sites.get(key) ?? this.unknown.get(key);
    if (entry && entry.freshUntil > Date.now()) return entry.site;
    const loaded = this.loading.get(key) ?? this.load(key);
    return entry?.site ? this.orLastGood(loaded, entry) : loaded;
  }

  /** The site, if it can be told without the database. */
  fresh(key: string): Site | undefined {
    const entry = this.sites.get(key);
    return entry && entry.freshUntil > Date.now() ? entry.site : undefined;
  }

  /** Marks a partner's sites, or all sites, as outdated. They stay as the last good answer. */
  expire(partnerId?: string): void {
    for (const entry of this.sites.values()) {
      if (!partnerId || entry.site?.partnerId === partnerId) entry.freshUntil = 0;
    }
    this.unknown.clear();
    this.loading.clear();
  }

  private load(key: string): Promise<Site | undefined> {
    // A query that began before a change may have missed it, and `expire` has disowned it.
    const isCurrent = (): boolean => this.loading.get(key) === loaded;
    const loaded: Promise<Site | undefined> = this.options
      .load(key)
      .then((site) => {
        this.isDatabaseAway = false;
        if (isCurrent()) this.remember(key, site);
        return site;
      })
      .finally(() => isCurrent() && this.loading.delete(key));
    this.loading.set(key, loaded);
    return loaded;
  }

  private remember(key: string, site: Site | undefined): void {
    (site ? this.unknown : this.sites).delete(key);
    (site ? this.sites : this.unknown).set(key, {
      site,
      freshUntil: Date.now() + this.options.ttlMs,
    });
  }

  /** Only the first to find the database away waits for it. The rest ask it in the background. */
  private orLastGood(loaded: Promise<Site | undefined>, entry: Entry): Promise<Site | undefined> {
    const { patienceMs } = this.options;
    const lastGood = (): Site | undefined => {
      entry.freshUntil = Date.now() + patienceMs;
      this.isDatabaseAway = true;
      return entry.site;
    };
    // An answer that is known to be outdated, and not merely old, is always worth the wait.
    if (!this.isDatabaseAway || entry.freshUntil === 0) {
      return withDeadline(loaded, patienceMs, lastGood).catch(lastGood);
    }
    loaded.catch(() => undefined);
    return Promise.resolve(lastGood());
  }
}
