import type { AtRule, Rule } from "postcss";
import type { ColorMode } from "@/lib/theme/roles";
import { isMode, wordSet, wordsOf } from "./entry";

/** Where variables apply. A place that we have no scheme for, such as a breakpoint, has none. */
export interface Scope {
  mode?: ColorMode;
  theme?: string;
}

/** An attribute, with its name and value, or a class or id. */
const MARK = /\[([\w-]+)(?:[~*|^]?=["']?([\w -]*)["']?)?\]|[.#]([\w-]+)/g;
const PAGE = /:root|:host(-context)?|:where|:is|:global|\bhtml\b|\bbody\b|[*&(),\s]/g;
const FILLER = wordSet("data theme themes mode color scheme is auto system default root app true");

function named(words: string[], outer: Scope): Scope {
  const own = words.filter((word) => !isMode(word) && !FILLER.has(word));
  const theme = [...new Set([outer.theme ?? [], own].flat())].join(" ");
  return { mode: words.find(isMode) ?? outer.mode, theme: theme || undefined };
}

function selectorScope(selector: string, outer: Scope): Scope | undefined {
  const plain = selector.replace(/:not\([^()]*\)/g, "");
  if (plain.replace(MARK, "").toLowerCase().replace(PAGE, "") !== "") return undefined;
  const marks = [...plain.matchAll(MARK)].map(([, attribute, value, name]) =>
    value && value !== "true" ? value : (name ?? attribute),
  );
  return named(wordsOf(marks.join(" ")), outer);
}

/** Of `:root, .light, .acme`, the widest. */
function ruleScope({ selectors }: Rule, outer: Scope): Scope | undefined {
  const narrowness = ({ mode, theme }: Scope): number => (theme ? 2 : 0) + (mode ? 1 : 0);
  return selectors
    .flatMap((selector) => selectorScope(selector, outer) ?? [])
    .sort((a, b) => narrowness(a) - narrowness(b))[0];
}

/** daisyUI's `@plugin "daisyui/theme"`, whose options say when it applies. */
function pluginScope({ nodes = [] }: AtRule): Scope {
  const option = (name: string): string | undefined =>
    nodes.flatMap((node) => (node.type === "decl" && node.prop === name ? node.value : []))[0];
  if (option("default") === "true") return {};
  if (option("prefersdark") === "true") return { mode: "dark" };
  return named(wordsOf(option("name") ?? ""), {});
}

function mediaScope(query: string, outer: Scope): Scope | undefined {
  const condition = query.replace(/\b(only|screen|all|and)\b|[()\s]/g, "");
  if (condition === "") return outer;
  const [, mode = ""] = /^(?:prefers-color-scheme:|--\w*?)?(light|dark)$/.exec(condition) ?? [];
  return isMode(mode) ? { ...outer, mode } : undefined;
}

export function scopeOf(node: Rule | AtRule, outer: Scope): Scope | undefined {
  if (node.type === "rule") return ruleScope(node, outer);
  const name = node.name.toLowerCase();
  if (["layer", "theme", "supports"].includes(name)) return outer;
  if (name === "plugin") return pluginScope(node);
  if (name === "mixin" || name === "include") return named(wordsOf(node.params), outer);
  return mediaScope(node.params.toLowerCase(), outer);
}
