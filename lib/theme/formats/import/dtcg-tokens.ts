import { isMode, wordSet, wordsOf } from "./entry";
import { atPointer, isObject, type JsonObject } from "./json";
import { checkDepth, checkLimit, checkTokenCount, MAX_TEXT_LENGTH } from "./limits";

export interface Token {
  path: string[];
  value: unknown;
  /** The names in its group, its own included. */
  siblings: string[];
  /** The document that its JSON Pointers start from. */
  root: JsonObject;
  /** Whether it is a bare value, and not an object with a `$value`. */
  isPlain: boolean;
}

/** What names an object in a list, as in WordPress's palette or a Figma plugin's variables. */
const NAME_FIELDS = ["slug", "name", "id", "key", "token", "role", "label", "fileName"];
const NOTES = wordSet("description comment usage name slug id key label category version");

export function aliasPath(value: unknown): string | undefined {
  return typeof value === "string" ? /^\{([^{}]+)\}$/.exec(value.trim())?.[1] : undefined;
}

function isByMode(value: unknown): value is JsonObject {
  return isObject(value) && Object.keys(value).flatMap(wordsOf).some(isMode);
}

/** `value` without the `$` is how Style Dictionary and Tokens Studio wrote it before the standard. */
function ownValue(node: JsonObject): unknown {
  if ("$value" in node) return node.$value;
  if (typeof node.$ref === "string" || typeof node.r === "number") return node;
  if (typeof node.hex === "string") return node.hex;
  return isObject(node.value) && !("type" in node) && !isByMode(node.value)
    ? undefined
    : node.value;
}

function isNote(name: string, child: unknown): boolean {
  // `type` is a token's kind, unless it says that the theme is dark.
  if (name === "type" && typeof child === "string") return !isMode(child);
  return name.startsWith("$") ? name !== "$root" : NOTES.has(name) && typeof child !== "object";
}

/** A list of words, such as a font stack, is a value. A list of colours or objects is a group. */
function membersOf(node: unknown): [name: string, child: unknown][] | undefined {
  if (isObject(node)) return Object.entries(node).filter(([name, child]) => !isNote(name, child));
  if (
    !Array.isArray(node) ||
    !node.some((item) => isObject(item) || (typeof item === "string" && /^#|^\w+\(\d/.test(item)))
  )
    return undefined;
  return node.map((item, index) => {
    if (!isObject(item)) return [String(index), item];
    const name = NAME_FIELDS.map((field) => item[field]).find((text) => typeof text === "string");
    return [typeof name === "string" ? name : node.length > 1 ? String(index) : "", item];
  });
}

/** Returns a reader that lists a document's tokens, with one allowance for all its calls. */
export function tokenReader(): (root: JsonObject) => Token[] {
  let visited = 0;
  return (root) => {
    const walk = (node: unknown, path: string[], siblings: string[], depth: number): Token[] => {
      checkDepth(depth);
      checkLimit(path.join(".").length, MAX_TEXT_LENGTH, "characters in a token's name");
      const token = { path, siblings, root, isPlain: false };
      const value = isObject(node) ? ownValue(node) : undefined;
      const byMode = [value, atPointer(node, "#/$extensions/mode")].find(isByMode);
      if (byMode) {
        const modes =
          value === byMode || value === undefined
            ? byMode
            : { light: { $value: value }, ...byMode };
        return walk(modes, path, siblings, depth + 1);
      }
      if (value !== undefined) return [{ ...token, value }];

      const members = membersOf(node);
      if (!members) return [{ ...token, value: node, isPlain: true }];
      // A group was counted among its parent's members. One that is reached otherwise must cost too.
      visited += members.length || Number(depth === 0);
      if (isObject(node) && "$extends" in node) visited++;
      checkTokenCount(visited);
      const basePath = isObject(node) && aliasPath(node.$extends)?.replaceAll(".", "/");
      const base = basePath && atPointer(root, `#/${basePath}`);
      const inherited = isObject(base) ? walk(base, path, siblings, depth + 1) : [];
      const names = members.map(([name]) => name);
      const own = members.flatMap(([name, child]) =>
        walk(child, name ? [...path, name] : path, names, depth + 1),
      );
      return [...inherited, ...own];
    };
    return walk(root, [], [], 0);
  };
}

/** By dotted path; a later token replaces an earlier one. */
export function indexTokens(tokens: Token[]): Map<string, Token> {
  return new Map(tokens.map((token) => [token.path.join("."), token]));
}
