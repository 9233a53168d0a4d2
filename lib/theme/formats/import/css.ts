import { type AtRule, type Container, CssSyntaxError, parse, type Root, type Rule } from "postcss";
import type { Mode } from "@/lib/theme/roles";
import { AppError } from "@/lib/validation/errors";
import { type Entry, toKey } from "./entry";
import { checkDepth, MAX_DEPTH, MAX_TEXT_LENGTH } from "./limits";

/** `other` is a place that we have no scheme for, such as a component or a breakpoint. */
type Scope = Mode | "other";

export interface Variable {
  name: string;
  value: string;
  scope: Scope;
  /** The selector to report it under; empty at the root. */
  where: string;
}

const REFERENCE = /var\(\s*(--[^\s,()]+)\s*(?:,([^()]*))?\)/g;
const PAGE = /^(:root|:host|html|body|\*|&)?$/;
const MODE_MARK =
  /\.(?:theme-)?(light|dark)(?:-mode|-theme)?(?![\w-])|\[[\w-]+[~*]?=["']?(light|dark)["']?\]/;

function selectorScope(selector: string, outer: Mode): Scope {
  const plain = selector.toLowerCase().replace(/:not\([^()]*\)/g, "");
  const [mark = "", byClass, byAttribute] = MODE_MARK.exec(plain) ?? [];
  if (!PAGE.test(plain.replace(mark, "").trim())) return "other";
  return ((byClass ?? byAttribute) as Mode | undefined) ?? outer;
}

function scopeOf(node: Rule | AtRule, outer: Scope): Scope {
  if (outer === "other") return outer;
  if (node.type === "rule") {
    const scopes = node.selectors.map((selector) => selectorScope(selector, outer));
    return scopes.find((scope) => scope !== "other") ?? "other";
  }
  const name = node.name.toLowerCase();
  if (["layer", "theme", "supports"].includes(name)) return outer;
  const [, mode] =
    /^(?:\(\s*prefers-color-scheme\s*:\s*)?(light|dark)\s*\)?$/.exec(node.params) ?? [];
  return (mode as Mode | undefined) ?? "other";
}

function collect(container: Container, scope: Scope, where: string, depth: number): Variable[] {
  checkDepth(depth);
  return (container.nodes ?? []).flatMap((node): Variable[] => {
    if (node.type === "comment") return [];
    if (node.type === "decl") {
      const value = node.value.replace(/\/\*[^*]*\*\//g, "").trim();
      return node.prop.startsWith("--") ? [{ name: node.prop, value, scope, where }] : [];
    }
    const inner = scopeOf(node, scope);
    const head = node.type === "rule" ? node.selector : `@${node.name} ${node.params}`;
    const found = collect(node, inner, inner === scope ? where : head.slice(0, 60), depth + 1);
    // Tailwind's `@theme` mostly hands variables on to utilities, which holds no design choice.
    const handsOn = node.type === "atrule" && node.name === "theme";
    return handsOn ? found.filter(({ value }) => !value.includes("var(")) : found;
  });
}

/** Undoes copying: web pages add no-break spaces, and word processors curl the quotes. */
function unpaste(text: string): string {
  return text
    .replace(/[^\S\n]/g, " ")
    .replace(/[“”]/g, '"')
    .replace(/[‘’]/g, "'");
}

function parseCss(text: string): Root {
  try {
    // Without `map: false`, postcss opens the file that a source map comment names.
    return parse(unpaste(text), { map: false });
  } catch (cause) {
    if (!(cause instanceof CssSyntaxError)) throw cause;
    const message = `This file is not valid CSS at line ${cause.line}: ${cause.reason.slice(0, 80)}.`;
    throw new AppError("malformed", message, { cause });
  }
}

function substitute(value: string, known: Map<string, string>): string {
  let text = value;
  for (let depth = 0; depth < MAX_DEPTH && text.length <= MAX_TEXT_LENGTH; depth++) {
    if (!text.includes("var(")) return text;
    text = text.replace(REFERENCE, (_match, name: string, fallback = "?") =>
      (known.get(name) ?? fallback).slice(0, MAX_TEXT_LENGTH + 1),
    );
  }
  return "";
}

/** Applies the cascade: the last declaration wins, and dark mode inherits from light. */
export function toEntries(variables: Variable[]): Entry[] {
  const valuesIn = (...scopes: Scope[]): Map<string, string> =>
    new Map(
      scopes
        .flatMap((scope) => variables.filter((variable) => variable.scope === scope))
        .map(({ name, value }) => [name, value]),
    );
  const known = { light: valuesIn("light"), dark: valuesIn("light", "dark") };
  return variables.map(({ name, scope, where }): Entry => {
    const source = `${where} ${name}`.replace(/\s+/g, " ").trim();
    if (scope === "other") return { source, key: "", mode: "light", value: "" };
    const value = substitute(known[scope].get(name) ?? "", known[scope]);
    return { source, key: toKey(name), mode: scope, value };
  });
}

/** The custom properties of a stylesheet, such as shadcn/ui's `globals.css`. */
export function readCss(text: string): Entry[] {
  return toEntries(collect(parseCss(text), "light", "", 0));
}
