import { LRUCache } from "lru-cache";

/** Of a full cache, what one owner may hold at the others' expense. */
const SHARE = 1 / 8;
/** An entry that has gone unused for this long no longer has a claim to its room. */
const IDLE_MS = 60 * 60 * 1000;
/** Moving an entry in a large set is too slow to do on every use. */
const REORDER_MS = 1000;

export interface Loaded<Value> {
  value: Value;
  /** Without it, the value stays until its room is needed. With 0 it is not kept at all. */
  keepMs?: number;
}

interface Entry<Value> {
  key: string;
  value: Value;
  size: number;
  usedAt: number;
  owner: Owner<Value>;
}

interface Owner<Value> {
  name: string;
  size: number;
  /** The least recently used first, to within `REORDER_MS`. */
  entries: Set<Entry<Value>>;
}

/**
 * A bounded cache that drops what was used least recently. Free room is anybody's, but once it is
 * full, owners who hold more than their share make room first.
 */
export class FairCache<Value> {
  private readonly entries: LRUCache<string, Entry<Value>>;
  private readonly owners = new Map<string, Owner<Value>>();
  private readonly overShare = new Set<Owner<Value>>();
  private readonly loading = new Map<string, Promise<Value>>();

  constructor(
    private readonly maxSize: number,
    private readonly sizeOf: (value: Value) => number,
  ) {
    this.entries = new LRUCache({
      maxSize,
      sizeCalculation: ({ size }) => size,
      dispose: (entry) => this.release(entry),
    });
  }

  get(key: string): Value | undefined {
    const entry = this.entries.get(key);
    if (entry && entry.usedAt < Date.now() - REORDER_MS) {
      entry.usedAt = Date.now();
      entry.owner.entries.delete(entry);
      entry.owner.entries.add(entry);
    }
    return entry?.value;
  }

  /** The kept value, or else the result of one `load` that all concurrent callers share. */
  async fetch(key: string, owner: string, load: () => Promise<Loaded<Value>>): Promise<Value> {
    const known = this.get(key) ?? this.loading.get(key);
    if (known !== undefined) return known;
    const loading = load()
      .then(({ value, keepMs }) => {
        if (keepMs !== 0) this.set(key, owner, value, keepMs);
        return value;
      })
      .finally(() => this.loading.delete(key));
    this.loading.set(key, loading);
    return loading;
  }

  private set(key: string, name: string, value: Value, ttl?: number): void {
    const size = this.sizeOf(value);
    if (size > this.maxSize) return;
    const owner = this.owners.get(name) ?? { name, size: 0, entries: new Set() };
    this.owners.set(name, owner);
    this.resize(owner, size);
    while (this.entries.calculatedSize + size > this.maxSize) {
      const victim = this.nextToGo();
      if (!victim) break;
      this.entries.delete(victim.key);
    }
    const entry = { key, value, size, usedAt: Date.now(), owner };
    owner.entries.add(entry);
    this.entries.set(key, entry, { ttl });
  }

  private nextToGo(): Entry<Value> | undefined {
    const [oldest] = this.entries.rvalues();
    if (oldest && oldest.usedAt < Date.now() - IDLE_MS) return oldest;
    for (const { entries } of this.overShare) {
      const [leastUsed] = entries;
      if (leastUsed) return leastUsed;
    }
    return oldest;
  }

  private release(entry: Entry<Value>): void {
    entry.owner.entries.delete(entry);
    this.resize(entry.owner, -entry.size);
  }

  private resize(owner: Owner<Value>, by: number): void {
    owner.size += by;
    if (owner.size > this.maxSize * SHARE) this.overShare.add(owner);
    else this.overShare.delete(owner);
    if (owner.size === 0) this.owners.delete(owner.name);
  }
}
