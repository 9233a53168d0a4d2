import parseValue, { type FunctionNode, type Node } from "postcss-value-parser";
import tailwindColors from "tailwindcss/colors";
import type { ColorMode } from "@/lib/theme/roles";
import { FUNCTIONS } from "./css-functions";
import { atPointer } from "./json";
import { MAX_DEPTH, MAX_TEXT_LENGTH } from "./limits";

/** `$name`, also behind a Sass module's name, or Less's `@name`. */
const VARIABLE = /^(?:[\w-]+\.)?([$@][\w-]+)$/;

export function splitAtCommas(nodes: Node[]): Node[][] {
  const parts: Node[][] = [[]];
  for (const node of nodes) {
    if (node.type === "div" && node.value === ",") parts.push([]);
    else parts.at(-1)?.push(node);
  }
  return parts;
}

export function textOf(nodes: Node[]): string {
  return parseValue
    .stringify(nodes)
    .trim()
    .replace(/^(["'])([^"']*)\1$/, "$2");
}

/** A Tailwind theme names these without declaring them: `--color-blue-600`, `colors.blue.600`. */
function tailwindColor(name: string): string | undefined {
  const [, path] = /^(?:--color-|colors\.)(.+)$/.exec(name) ?? [];
  const color = path && atPointer(tailwindColors, `#/${path.replace(/[.-]/, "/")}`);
  return typeof color === "string" ? color : undefined;
}

/**
 * Returns a function that follows a value's references and computes what it can. It gives
 * undefined for a value that names something which the file does not hold.
 */
export function evaluator(
  declared: (name: string) => string | undefined,
  mode: ColorMode,
): (value: string) => string | undefined {
  const known = new Map<string, string | undefined>();

  function variable(name: string, depth: number): string | undefined {
    if (known.has(name)) return known.get(name);
    // Set first, so that a circle of references ends.
    known.set(name, undefined);
    const value = declared(name);
    known.set(name, value === undefined ? tailwindColor(name) : evaluate(value, depth + 1));
    return known.get(name);
  }

  function call({ value: name, nodes }: FunctionNode, depth: number): string | undefined {
    const args = splitAtCommas(nodes);
    const [first = "", ...rest] = args.map(textOf);
    const argument = (index: number): string | undefined => join(args[index] ?? [], depth + 1);
    const map = VARIABLE.exec(first)?.[1];

    if (name === "var" || name === "theme") return variable(first, depth) ?? argument(1);
    if (name === "light-dark") return argument(mode === "light" ? 0 : 1);
    if (/^map[.-]get$/.test(name)) return variable([map, ...rest].join("."), depth);
    // Angular Material's `define-palette($shades, 700)`.
    if (/[.-]palette$/.test(name)) return variable(`${map}.${rest[0] ?? 500}`, depth);

    const values = args.map((_nodes, index) => argument(index));
    if (!values.every((value) => value !== undefined)) return undefined;
    return FUNCTIONS.get(name)?.(...values) ?? `${name}(${values.join(", ")})`;
  }

  function join(nodes: Node[], depth: number): string | undefined {
    if (depth > 2 * MAX_DEPTH) return undefined;
    const parts = nodes.map((node, index) => {
      if (node.type === "function") return call(node, depth);
      const isKeyword = nodes[index + 1]?.value === ":";
      const name = node.type === "word" && !isKeyword && VARIABLE.exec(node.value)?.[1];
      return name ? variable(name, depth) : parseValue.stringify(node);
    });
    const text = parts.join("").trim();
    return parts.includes(undefined) || text === "" || text.length > MAX_TEXT_LENGTH
      ? undefined
      : text;
  }

  function evaluate(value: string, depth: number): string | undefined {
    if (value.length > MAX_TEXT_LENGTH) return undefined;
    if (!/[($@]/.test(value)) return value || undefined;
    return join(parseValue(value.replace(/#\{([^{}]*)\}/g, "$1")).nodes, depth);
  }

  return (value) => evaluate(value, 0);
}
