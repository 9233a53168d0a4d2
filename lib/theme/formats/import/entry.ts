import type { ColorMode } from "@/lib/theme/roles";

/** One named value of a foreign theme, whatever its format. */
export interface Entry {
  /** As the file spells it, for the list of what was not used. */
  source: string;
  /** Without what names its mode; empty when it cannot mean anything to us. */
  name: string;
  /** Absent where the file does not say. */
  mode?: ColorMode;
  /** Which of a stylesheet's named themes it belongs to; absent at the root. */
  theme?: string;
  /** CSS text, with references followed; empty when there is no such form. */
  value: string;
}

/** The name of an entry that says whether its theme is `light` or `dark`. */
export const COLOR_SCHEME = "color-scheme";

export function wordSet(words: string): Set<string> {
  return new Set(words.trim().split(/\s+/));
}

/** Words that only file a token away. */
const FILING = wordSet(`
  color colors colour colours clr brand theme themes semantic semantics global core sys md ref
  default main base root palette palettes token tokens value values mode modes schemes primitive
  primitives foundation foundations alias variables collections settings styles preset extend
  aliases props role roles variable collection`);

export function wordsOf(name: string): string[] {
  const spaced = name.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase();
  return spaced.match(/\p{L}+|\p{N}+/gu) ?? [];
}

export function isFiling(word: string, index: number): boolean {
  // A leading `md` is Material's prefix, and a later one is a size.
  return FILING.has(word) && (word !== "md" || index === 0);
}

/** `--brand-text-muted`, `color.text.muted` and `textMuted` all give `textmuted`. */
export function toKey(name: string): string {
  // Bootstrap's `body-color` is the text, and Mantine's `color-body` the page.
  const words = wordsOf(name.replace(/body-?color$/i, "body-text"));
  return words.filter((word, index) => !isFiling(word, index)).join("");
}

export function isMode(word: string): word is ColorMode {
  return word === "light" || word === "dark";
}
