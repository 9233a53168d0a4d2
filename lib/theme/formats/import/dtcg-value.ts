import { evaluator } from "./css-value";
import { aliasPath, type Token } from "./dtcg-tokens";
import { wordsOf } from "./entry";
import { atPointer, isObject, type JsonObject } from "./json";
import { MAX_DEPTH, MAX_TEXT_LENGTH } from "./limits";

const CSS_FUNCTIONS = ["hsl", "hwb", "lab", "lch", "oklab", "oklch"];
const WORDPRESS_PRESET =
  /^var(?::preset\||\(--wp--preset--)(color|font-family)(?:\||--)([\w-]+)\)?$/;

/** The path in any tool's reference: `{a.b}`, `{a.b.value}`, `$a.b`, Figma's or WordPress's. */
function referenceIn(node: unknown): string | undefined {
  if (isObject(node)) return "collection" in node ? String(node.name) : undefined;
  if (typeof node !== "string") return undefined;
  const [, kind, slug] = WORDPRESS_PRESET.exec(node) ?? [];
  if (slug) return kind === "color" ? `palette.${slug}.color` : `${slug}.fontFamily`;
  return (aliasPath(node) ?? /^\$([\w.-]+)$/.exec(node)?.[1])?.replace(/\.\$?value$/, "");
}

function segments(path: string): string[] {
  return path
    .toLowerCase()
    .split(/[./]/)
    .filter((name) => name !== "$root" && name !== "value");
}

/** Tools leave a token's set or collection out of a reference, so any end of a path may name it. */
function tokenFinder(tokens: Map<string, Token>): (path: string, from: Token) => Token | undefined {
  const byEnding = new Map<string, Token[]>();
  for (const [path, token] of tokens) {
    const names = segments(path).slice(-MAX_DEPTH);
    for (const ending of names.map((_name, index) => names.slice(index).join("."))) {
      if (!byEnding.get(ending)?.push(token)) byEnding.set(ending, [token]);
    }
  }
  const isDark = ({ path }: Token): boolean => wordsOf(path.join(" ")).includes("dark");
  return (path, from) => {
    const exact = tokens.get(path);
    if (exact) return exact;
    const closeness = (token: Token): number =>
      token.path.findIndex((name, index) => name !== from.path[index]) +
      (isDark(token) === isDark(from) ? MAX_DEPTH : 0) -
      token.path.length / MAX_DEPTH;
    const matches = byEnding.get(segments(path).join("."))?.filter((token) => token !== from);
    return matches?.sort((a, b) => closeness(b) - closeness(a))[0];
  };
}

/** Figma's channels run to 1, and those of some of its plugins to 255. */
function figmaColor({ r, g, b, a = 1 }: JsonObject): string {
  const channels = [r, g, b].map((channel) => Number(channel ?? NaN));
  const space = channels.some((channel) => channel > 1) ? "rgb(" : "color(srgb ";
  return `${space}${channels.join(" ")} / ${Number(a)})`;
}

/** Returns a function that gives a token's value as CSS text, or nothing for a broken reference. */
export function valueReader(tokens: Map<string, Token>): (token: Token) => string {
  const find = tokenFinder(tokens);
  const evaluate = evaluator(() => undefined, "light");

  function cssValue(token: Token): string {
    const follow = (start: unknown): unknown => {
      let node = start;
      for (let hop = 0; hop < MAX_DEPTH; hop++) {
        if (typeof node === "string" && node.length > MAX_TEXT_LENGTH) return undefined;
        const path = referenceIn(node);
        if (path) node = find(path, token)?.value;
        else if (isObject(node) && typeof node.$ref === "string")
          node = atPointer(token.root, node.$ref);
        else if (isObject(node) && "$value" in node) node = node.$value;
        else return node;
      }
      return undefined;
    };
    const text = (node: unknown): string => {
      const found = follow(node);
      return typeof found === "string" || typeof found === "number" ? String(found) : "";
    };

    const found = follow(token.value);
    if (Array.isArray(found)) return found.slice(0, MAX_DEPTH).map(text).join(", ");
    if (!isObject(found)) return evaluate(text(found).replace(/\{[^{}]+\}/g, text)) ?? "";
    if ("r" in found) return figmaColor(found);
    if ("unit" in found) return text(found.value) + text(found.unit);
    const components = follow(found.components);
    if (!Array.isArray(components) || components.length !== 3) return text(found.hex);
    const space = text(found.colorSpace);
    const channels = `${components.map(text).join(" ")} / ${text(found.alpha) || 1}`;
    // Components are often rounded to two places, so the hex beside them is the better sRGB value.
    if (space === "srgb" && text(found.hex) && channels.endsWith("/ 1")) return text(found.hex);
    return CSS_FUNCTIONS.includes(space) ? `${space}(${channels})` : `color(${space} ${channels})`;
  }
  return cssValue;
}
