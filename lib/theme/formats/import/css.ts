import { type AtRule, type ChildNode, type Container, CssSyntaxError, type Root } from "postcss";
import { parse } from "postcss-scss";
import { AppError } from "@/lib/validation/errors";
import { toEntries, type Variable } from "./cascade";
import { type Scope, scopeOf } from "./css-scope";
import { COLOR_SCHEME, type Entry, toKey } from "./entry";
import { checkDepth } from "./limits";
import { isBareChannels } from "./read-color";
import { mapEntries } from "./sass-maps";

type Declared = Pick<Variable, "name" | "value" | "isFallback">;

const CHANNELS_USE = /\b(rgb|hsl|hwb|(?:ok)?l(?:ab|ch))a?\(\s*var\(\s*(--[\w-]+)\s*\)\s*[/)]/g;

function variable(name: string, written: string): Declared[] {
  const value = written.replace(/\/\*[^]*?\*\/|!(default|global|important)/g, "").trim();
  const isFallback = written.includes("!default");
  const pairs = name.startsWith("--") ? [] : mapEntries(name, value);
  if (pairs.length === 0) return name ? [{ name, value, isFallback }] : [];
  return pairs.map(([key, member]) => ({ name: key, value: member, isFallback }));
}

/** Less's `@name: value`, and what Sass hands to a library in `@use … with (…)`. */
function atRuleVariables({ name, params }: AtRule): Declared[] {
  const [, lessName, value = ""] = /^([\w-]+)\s*:([^]*)$/.exec(`${name} ${params}`) ?? [];
  if (lessName) return variable(`@${lessName}`, value);
  return ["use", "forward", "include"].includes(name) ? variable("", params) : [];
}

function declaredBy(node: ChildNode): Declared[] {
  if (node.type === "atrule") return atRuleVariables(node);
  if (node.type !== "decl") return [];
  // Bootstrap's sources write `--#{$prefix}primary`.
  const name = node.prop.replace(/#\{[^{}]*\}/g, "");
  return /^(--|\$)/.test(name) || name === COLOR_SCHEME ? variable(name, node.value) : [];
}

/** Tailwind's `@theme` mostly hands variables on to utilities, which holds no design choice. */
function isHandedOn({ name, value }: Variable): boolean {
  const [, target] = /var\(\s*(--[\w-]+)/.exec(value) ?? [];
  return target !== undefined && (!name.startsWith("--color-") || toKey(target) === toKey(name));
}

function collect(
  parent: Container,
  scope: Scope | undefined,
  where: string,
  depth: number,
): Variable[] {
  checkDepth(depth);
  return (parent.nodes ?? []).flatMap((node): Variable[] => {
    if (node.type === "comment") return [];
    if (node.type === "decl" || !node.nodes) {
      return declaredBy(node).map((declared) => ({ ...declared, scope, where }));
    }
    const inner = scope && scopeOf(node, scope);
    const isSame = inner && inner.mode === scope.mode && inner.theme === scope.theme;
    const head = node.type === "rule" ? (node.selectors[0] ?? "") : `@${node.name} ${node.params}`;
    const found = collect(node, inner, isSame || !scope ? where : head.slice(0, 60), depth + 1);
    const isTheme = node.type === "atrule" && node.name === "theme";
    return isTheme ? found.filter((candidate) => !isHandedOn(candidate)) : found;
  });
}

/** Undoes copying: web pages add no-break spaces, and word processors curl the quotes. */
function unpaste(text: string): string {
  return text
    .replace(/[^\S\n]/g, " ")
    .replace(/[“”]/g, '"')
    .replace(/[‘’]/g, "'");
}

/** Sass's indented syntax, and a list typed without semicolons, end a variable with the line. */
function withSemicolons(text: string): string {
  return /[;{]/.test(text)
    ? text
    : text.replace(/^(?:(?!\s*(?:\$|--)).*|(.*?)(?: \/\/.*)?)$/gm, "$1;");
}

function parseCss(text: string): Root {
  try {
    // Without `map: false`, postcss opens the file that a source map comment names.
    return parse(withSemicolons(unpaste(text).replace(/<\/?style\b[^<>]*>/gi, "")), { map: false });
  } catch (cause) {
    if (!(cause instanceof CssSyntaxError)) throw cause;
    const message = `This file is not valid CSS at line ${cause.line}: ${cause.reason.slice(0, 80)}.`;
    throw new AppError("malformed", message, { cause });
  }
}

/** The variables of a stylesheet in CSS, Sass or Less. */
export function readCss(text: string): Entry[] {
  const spaces = new Map([...text.matchAll(CHANNELS_USE)].map(([, space, name]) => [name, space]));
  return toEntries(collect(parseCss(text), {}, "", 0)).map((entry) => {
    const space = isBareChannels(entry.value) && spaces.get(entry.name);
    return space ? { ...entry, value: `${space}(${entry.value})` } : entry;
  });
}
