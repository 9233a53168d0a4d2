import { atPointer, isObject, type JsonObject } from "./json";
import { checkDepth, checkLimit, MAX_DEPTH, MAX_TEXT_LENGTH, MAX_TOKENS } from "./limits";

export interface Token {
  path: string[];
  value: unknown;
  /** The names in its group, its own included. */
  siblings: string[];
  /** The document that its JSON Pointers start from. */
  root: JsonObject;
  /** That document's top groups, whose names Tokens Studio leaves out of an alias. */
  sets: string[];
}

const CSS_FUNCTIONS = ["hsl", "hwb", "lab", "lch", "oklab", "oklch"];

/** `value` without the `$` is how Style Dictionary and Tokens Studio wrote it before the standard. */
function ownValue(node: JsonObject): unknown {
  if ("$value" in node) return node.$value;
  if (typeof node.$ref === "string") return node;
  return isObject(node.value) && !("type" in node) ? undefined : node.value;
}

function aliasPath(value: unknown): string | undefined {
  return typeof value === "string" ? /^\{([^{}]+)\}$/.exec(value.trim())?.[1] : undefined;
}

/** Returns a reader that lists a document's tokens, with one allowance for all its calls. */
export function tokenReader(): (root: JsonObject) => Token[] {
  let visited = 0;
  return (root) => {
    const sets = Object.keys(root).slice(0, MAX_DEPTH);
    const walk = (node: JsonObject, path: string[], siblings: string[], depth: number): Token[] => {
      checkDepth(depth);
      checkLimit(path.join(".").length, MAX_TEXT_LENGTH, "characters in a token's name");
      const value = ownValue(node);
      if (value !== undefined) return [{ path, value, siblings, root, sets }];

      visited += Object.keys(node).length + 1;
      checkLimit(visited, MAX_TOKENS, "tokens and groups");
      const basePath = aliasPath(node.$extends)?.replaceAll(".", "/");
      const base = basePath && atPointer(root, `#/${basePath}`);
      const inherited = isObject(base) ? walk(base, path, siblings, depth + 1) : [];
      const names = Object.keys(node).filter((name) => name === "$root" || !name.startsWith("$"));
      const own = names.flatMap((name) => {
        const child = node[name];
        return isObject(child) ? walk(child, [...path, name], names, depth + 1) : [];
      });
      return [...inherited, ...own];
    };
    return walk(root, [], [], 0);
  };
}

/** By dotted path; a later token replaces an earlier one. */
export function indexTokens(tokens: Token[]): Map<string, Token> {
  return new Map(tokens.map((token) => [token.path.join("."), token]));
}

/** A token's value as CSS text; empty for a broken reference or a type that we have no use for. */
export function cssValue({ value, root, sets }: Token, tokens: Map<string, Token>): string {
  const named = (path: string): Token | undefined =>
    tokens.get(path) ?? sets.map((set) => tokens.get(`${set}.${path}`)).find(Boolean);

  const follow = (start: unknown): unknown => {
    let node = start;
    for (let hop = 0; hop < MAX_DEPTH; hop++) {
      if (typeof node === "string" && node.length > MAX_TEXT_LENGTH) return undefined;
      const alias = aliasPath(node);
      if (alias) node = named(alias)?.value;
      else if (isObject(node) && typeof node.$ref === "string") node = atPointer(root, node.$ref);
      else if (isObject(node) && "$value" in node) node = node.$value;
      else return node;
    }
    return undefined;
  };
  const text = (node: unknown): string => {
    const found = follow(node);
    return typeof found === "string" || typeof found === "number" ? String(found) : "";
  };

  const found = follow(value);
  if (Array.isArray(found)) return found.slice(0, MAX_DEPTH).map(text).join(", ");
  if (!isObject(found)) return text(found);
  if ("unit" in found) return text(found.value) + text(found.unit);
  const components = follow(found.components);
  if (!Array.isArray(components) || components.length !== 3) return text(found.hex);
  const space = text(found.colorSpace);
  const channels = `${components.map(text).join(" ")} / ${text(found.alpha) || 1}`;
  // Components are often rounded to two places, so the hex beside them is the better sRGB value.
  if (space === "srgb" && text(found.hex) && channels.endsWith("/ 1")) return text(found.hex);
  return CSS_FUNCTIONS.includes(space) ? `${space}(${channels})` : `color(${space} ${channels})`;
}
