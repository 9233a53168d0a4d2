import type { ColorMode } from "@/lib/theme/roles";
import { indexTokens, type Token } from "./dtcg-tokens";
import { valueReader } from "./dtcg-value";
import { COLOR_SCHEME, type Entry, isMode, toKey, wordsOf } from "./entry";
import { isColorName } from "./read-color";

const SCHEME_FIELD = /^(mode|type|appearance|base|(color-?)?scheme)$/i;

/** The mode of a group such as `Dark Mode` or `semantic/dark`, but not of `darkBlue`. */
export function modeNamed(name: string): ColorMode | undefined {
  const words = wordsOf(name);
  return words.some(isColorName) || words.includes("on") ? undefined : words.find(isMode);
}

/** In `primary.{main,light,dark}` the last two are shades; alone, or as groups, they are modes. */
function modeIndex({ path, siblings }: Token): number {
  const inGroup = path.slice(0, -1).findIndex(modeNamed);
  if (inGroup >= 0) return inGroup;
  const last = path.at(-1) ?? "";
  if (!isMode(toKey(last))) return -1;
  const isAmongModes = siblings.length <= 2 && siblings.every(modeNamed);
  // Chakra marks a mode with an underscore.
  return isAmongModes || last.startsWith("_") ? path.length - 1 : -1;
}

function toEntry(token: Token, value: string): Entry {
  const { path } = token;
  const source = path.join(".");
  if (isMode(value) && SCHEME_FIELD.test(path.at(-1) ?? "") && path.length <= 2) {
    return { source, name: COLOR_SCHEME, value };
  }
  const at = modeIndex(token);
  if (at < 0 && isMode(toKey(path.at(-1) ?? ""))) return { source, name: "", value };
  const names = path.map((name, index) =>
    index === at
      ? wordsOf(name)
          .filter((word) => !isMode(word))
          .join("-")
      : name,
  );
  // Figma calls a collection's only mode "Mode 1".
  const name = names.join(".").replace(/\bmode[ _-]?\d\b/gi, "");
  return { source, name, mode: modeNamed(path[at] ?? ""), value };
}

export function tokenEntries(tokens: Token[]): Entry[] {
  const index = indexTokens(tokens);
  const valueOf = valueReader(index);
  return [...index.values()].map((token) => toEntry(token, valueOf(token)));
}
