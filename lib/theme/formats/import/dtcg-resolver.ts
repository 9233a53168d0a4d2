import type { ColorMode } from "@/lib/theme/roles";
import { AppError } from "@/lib/validation/errors";
import { modeNamed, tokenEntries } from "./dtcg";
import { indexTokens, type Token, tokenReader } from "./dtcg-tokens";
import type { Entry } from "./entry";
import { atPointer, isObject, type JsonObject } from "./json";
import { checkLimit, MAX_SOURCES } from "./limits";

/** What one set or modifier contributes. Without `dark`, both modes get the same. */
interface Step {
  light: Token[];
  dark?: Token[];
}

/** `dark` rather than `dark-high-contrast`. */
function plainest(names: string[], mode: ColorMode): string | undefined {
  return names.filter((name) => modeNamed(name) === mode).sort((a, b) => a.length - b.length)[0];
}

/** The steps in order, and the contexts and other files that were passed over. */
function readSteps(root: JsonObject): { steps: Step[]; skipped: Set<string> } {
  const read = tokenReader();
  const skipped = new Set<string>();

  const follow = (list: unknown): JsonObject[] => {
    if (!Array.isArray(list)) return [];
    checkLimit(list.length, MAX_SOURCES, "sources in one list");
    return list.filter(isObject).flatMap((node) => {
      if (typeof node.$ref !== "string") return [node];
      const target = atPointer(root, node.$ref);
      if (!isObject(target)) skipped.add(node.$ref);
      return isObject(target) ? [target] : [];
    });
  };
  const tokensOf = (sources: unknown): Token[] =>
    follow(sources)
      .flatMap((source) => (Array.isArray(source.sources) ? follow(source.sources) : [source]))
      .flatMap(read);

  const steps = follow(root.resolutionOrder).map(({ contexts, sources, default: usual }): Step => {
    if (!isObject(contexts)) return { light: tokensOf(sources) };
    const names = Object.keys(contexts);
    checkLimit(names.length, MAX_SOURCES, "contexts in one modifier");
    const dark = plainest(names, "dark");
    const others = names.filter((name) => name !== dark);
    const light = plainest(others, "light") ?? others.find((name) => name === usual) ?? others[0];
    for (const name of others) if (name !== light) skipped.add(`context ${name}`);
    return {
      light: tokensOf(light && contexts[light]),
      dark: dark ? tokensOf(contexts[dark]) : undefined,
    };
  });
  return { steps, skipped };
}

/** A resolver document: its light and dark contexts, from the tokens that it holds inline. */
export function readDtcgResolver(root: JsonObject): Entry[] {
  const { steps, skipped } = readSteps(root);
  const inLight = tokenEntries(steps.flatMap(({ light }) => light));
  if (inLight.length === 0) {
    const message = "This resolver holds no tokens of its own. Import a token file that it names.";
    throw new AppError("invalid", message);
  }
  // A value that dark mode merely inherits is no choice, and is better derived.
  const lightValues = new Map(inLight.map(({ source, value }) => [source, value]));
  const setForDark = indexTokens(steps.flatMap(({ dark }) => dark ?? []));
  const inDark = tokenEntries(steps.flatMap(({ light, dark }) => dark ?? light))
    .filter(({ source, value }) => setForDark.has(source) || lightValues.get(source) !== value)
    .map((entry): Entry => ({ ...entry, source: `dark ${entry.source}`, mode: "dark" }));
  const rest = [...skipped].map((source): Entry => ({ source, name: "", value: "" }));
  return [...inLight, ...inDark, ...rest];
}
