import type { Mode } from "@/lib/theme/roles";
import { type Entry, toKey } from "./entry";

/** A file's entries, which remembers those that were taken. */
export class Inventory {
  private readonly taken = new Set<Entry>();

  constructor(private readonly entries: Entry[]) {}

  /** The value of the first of `names` that `read` can make sense of. */
  take<T>(mode: Mode, names: string[], read: (value: string) => T | undefined): T | undefined {
    for (const key of names.map(toKey)) {
      const named = this.entries.filter((entry) => entry.key === key && entry.mode === mode);
      for (const { value } of named) {
        const result = read(value);
        if (result === undefined) continue;
        named.filter((entry) => entry.value === value).forEach((entry) => this.taken.add(entry));
        return result;
      }
    }
    return undefined;
  }

  /** A value, without counting it as used. */
  peek(mode: Mode, name: string): string | undefined {
    const key = toKey(name);
    return this.entries.find((entry) => entry.key === key && entry.mode === mode)?.value;
  }

  has(name: string): boolean {
    const key = toKey(name);
    return this.entries.some((entry) => entry.key === key);
  }

  unused(): string[] {
    const left = this.entries.filter((entry) => !this.taken.has(entry));
    return [...new Set(left.map(({ source }) => source))];
  }
}
