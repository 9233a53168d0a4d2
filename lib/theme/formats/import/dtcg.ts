import type { Mode } from "@/lib/theme/roles";
import { AppError } from "@/lib/validation/errors";
import { cssValue, indexTokens, type Token, tokenReader } from "./dtcg-tokens";
import { type Entry, toKey, wordsOf } from "./entry";
import { atPointer, isObject, type JsonObject } from "./json";

function modeNamed(name: string): Mode | undefined {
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

function toEntries(tokens: Map<string, Token>): Entry[] {
  return [...tokens.values()].map((token) => toEntry(token, tokens));
}

export function readDtcg(root: JsonObject): Entry[] {
  const entries = toEntries(indexTokens(tokenReader()(root)));
  const groups = Object.keys(root).filter((name) => !name.startsWith("$"));
  // A file that keeps everything under the company's name is read from one level down.
  const wrapper = groups.length === 1 ? toKey(groups.join("")) : "";
  const wrapped = wrapper !== "" && entries.some(({ key }) => key.startsWith(`${wrapper}primary`));
  return wrapped
    ? entries.map((entry) => ({ ...entry, key: entry.key.slice(wrapper.length) }))
    : entries;
}

function asList(value: unknown): JsonObject[] {
  return Array.isArray(value) ? value.filter(isObject) : [];
}

/** A resolver document: its light and dark contexts, from the tokens that it holds inline. */
export function readDtcgResolver(root: JsonObject): Entry[] {
  const read = tokenReader();
  const skipped = new Set<string>();

  const follow = (node: JsonObject): JsonObject => {
    if (typeof node.$ref !== "string") return node;
    const target = atPointer(root, node.$ref);
    if (!isObject(target)) skipped.add(node.$ref);
    return isObject(target) ? target : {};
  };
  const tokensOf = (sources: unknown): Token[] =>
    asList(sources)
      .map(follow)
      .flatMap((source) =>
        Array.isArray(source.sources) ? asList(source.sources).map(follow) : source,
      )
      .flatMap(read);

  const light: Token[][] = [];
  const dark: Token[][] = [];
  const setForDark: Token[][] = [];
  for (const step of new Set(asList(root.resolutionOrder).map(follow))) {
    const contexts = isObject(step.contexts) ? step.contexts : { default: step.sources };
    const names = Object.keys(contexts);
    const darkName = names.find((name) => modeNamed(name) === "dark");
    const others = names.filter((name) => name !== darkName);
    const lightName =
      others.find(modeNamed) ?? others.find((name) => name === step.default) ?? others[0] ?? "";
    others.filter((name) => name !== lightName).forEach((name) => skipped.add(`context ${name}`));
    const usual = tokensOf(contexts[lightName]);
    const inDark = darkName ? tokensOf(contexts[darkName]) : undefined;
    light.push(usual);
    dark.push(inDark ?? usual);
    setForDark.push(inDark ?? []);
  }

  const inLight = toEntries(indexTokens(light.flat()));
  if (inLight.length === 0) {
    const message = "This resolver holds no tokens of its own. Import a token file that it names.";
    throw new AppError("invalid", message);
  }
  const lightValues = new Map(inLight.map(({ source, value }) => [source, value]));
  const explicit = indexTokens(setForDark.flat());
  const inDark = toEntries(indexTokens(dark.flat()))
    .filter(({ source, value }) => explicit.has(source) || lightValues.get(source) !== value)
    .map((entry): Entry => ({ ...entry, source: `dark ${entry.source}`, mode: "dark" }));
  const rest = [...skipped].map((source): Entry => ({ source, key: "", mode: "light", value: "" }));
  return [...inLight, ...inDark, ...rest];
}
