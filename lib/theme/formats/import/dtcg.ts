import type { Mode } from "@/lib/theme/roles";
import { cssValue, indexTokens, type Token, tokenReader } from "./dtcg-tokens";
import { type Entry, toKey, wordsOf } from "./entry";
import type { JsonObject } from "./json";

export function modeNamed(name: string): Mode | undefined {
  const words = wordsOf(name).filter((word) => !["mode", "theme"].includes(word));
  const joined = words.join("");
  return joined === "light" || joined === "dark" ? joined : undefined;
}

/** In `primary.{main,light,dark}` the last two are shades; alone, or as groups, they are modes. */
function toEntry(token: Token, tokens: Map<string, Token>): Entry {
  const { path, siblings } = token;
  const at = path.findIndex(modeNamed);
  const isShade = at === path.length - 1 && (siblings.length > 2 || !siblings.every(modeNamed));
  return {
    source: path.join("."),
    key: isShade ? "" : toKey(path.filter((_name, index) => index !== at).join(" ")),
    mode: modeNamed(path[at] ?? "") ?? "light",
    value: cssValue(token, tokens),
  };
}

export function tokenEntries(tokens: Map<string, Token>): Entry[] {
  return [...tokens.values()].map((token) => toEntry(token, tokens));
}

export function readDtcg(root: JsonObject): Entry[] {
  const entries = tokenEntries(indexTokens(tokenReader()(root)));
  const groups = Object.keys(root).filter((name) => !name.startsWith("$"));
  // A file that keeps everything under the company's name is read from one level down.
  const wrapper = groups.length === 1 ? toKey(groups.join("")) : "";
  const wrapped = wrapper !== "" && entries.some(({ key }) => key.startsWith(`${wrapper}primary`));
  return wrapped
    ? entries.map((entry) => ({ ...entry, key: entry.key.slice(wrapper.length) }))
    : entries;
}
