import { groupBy } from "@/lib/theme/record";
import type { ColorMode } from "@/lib/theme/roles";
import { isOtherColor } from "./brand-names";
import { type Entry, isFiling, toKey, wordsOf } from "./entry";

/** Fewer names than this may share a word by chance. */
const MANY_NAMES = 20;

/** The word that most names start with, which the brand colour's own name may lack. */
function usualPrefix(entries: Entry[]): string[] {
  const starts = entries.flatMap(
    ({ name }) => wordsOf(name).find((word, at) => !isFiling(word, at)) ?? [],
  );
  const [word] =
    groupBy(starts, String).find(
      ({ length }) => length >= Math.max(MANY_NAMES, starts.length / 3),
    ) ?? [];
  return word && !isOtherColor(word) ? [word] : [];
}

/** A theme's entries in each mode, which remembers those that were taken. */
export class Inventory {
  /** Their sources. */
  readonly taken = new Set<string>();
  private readonly byKey: Record<ColorMode, Map<string, Entry[]>>;
  private readonly prefixes: string[];

  /** `prefix` holds the words that the file's names start with, such as `bs` or `acme web`. */
  constructor(entries: Record<ColorMode, Entry[]>, prefix: string[]) {
    const index = (list: Entry[]): Map<string, Entry[]> =>
      new Map(
        groupBy(list, ({ name }) => toKey(name)).map((group) => [
          toKey(group[0]?.name ?? ""),
          group,
        ]),
      );
    this.byKey = { light: index(entries.light), dark: index(entries.dark) };
    this.prefixes = [
      ...prefix.map((_word, cut) => prefix.slice(0, prefix.length - cut).join("")),
      "",
      ...usualPrefix([...entries.light, ...entries.dark]),
    ];
  }

  private named(mode: ColorMode, name: string): Entry[] {
    return this.prefixes.flatMap((prefix) => this.byKey[mode].get(prefix + toKey(name)) ?? []);
  }

  /** The value of the first of `names` that `read` can make sense of. */
  take<T>(mode: ColorMode, names: string[], read: (value: string) => T | undefined): T | undefined {
    for (const name of names) {
      const named = this.named(mode, name);
      for (const { value } of named) {
        const result = read(value);
        if (result === undefined) continue;
        for (const entry of named) if (entry.value === value) this.taken.add(entry.source);
        return result;
      }
    }
    return undefined;
  }

  /** A value, without counting it as used. */
  peek(mode: ColorMode, name: string): string | undefined {
    return this.named(mode, name)[0]?.value;
  }

  has(name: string): boolean {
    return this.named("light", name).length + this.named("dark", name).length > 0;
  }
}
