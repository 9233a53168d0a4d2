import type { Mode } from "@/lib/theme/roles";

/** One named value of a foreign theme, whatever its format. */
export interface Entry {
  /** As the file spells it, for the list of what was not used. */
  source: string;
  /** Its name as `toKey` reduces it; empty when it cannot mean anything to us. */
  key: string;
  mode: Mode;
  /** CSS text, with references followed; empty when there is no such form. */
  value: string;
}

/** Words that only file a token away. */
const FILING = new Set(
  "color colors colour colours brand theme semantic global core sys md default main base root".split(
    " ",
  ),
);

export function wordsOf(name: string): string[] {
  const spaced = name.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase();
  return spaced.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** `--brand-text-muted`, `color.text.muted` and `textMuted` all give `textmuted`. */
export function toKey(name: string): string {
  const words = wordsOf(name);
  // A leading `md` is Material's prefix, and a later one is a size.
  const kept = words.filter((word, index) => !FILING.has(word) || (word === "md" && index > 0));
  const key = kept.join("");
  // `brand` and `brand.500` name the primary colour and a step of its scale.
  return /^\d*$/.test(key) && words.includes("brand") ? `primary${key}` : key;
}
