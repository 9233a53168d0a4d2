import parseValue, { type Node } from "postcss-value-parser";
import { splitAtCommas, textOf } from "./css-value";
import { checkDepth } from "./limits";

type Pair = [name: string, value: string];

function pairsIn(nodes: Node[], name: string, depth: number): Pair[] {
  checkDepth(depth);
  return nodes.flatMap((node) => {
    // Only a bare list or a merge is a map: `color.adjust($a, $lightness: 5%)` is not.
    if (node.type !== "function" || !/^(with)?$|merge$|theme$/.test(node.value)) return [];
    return splitAtCommas(node.nodes).flatMap((item): Pair[] => {
      const colon = item.findIndex(({ type, value }) => type === "div" && value === ":");
      if (colon < 0) return pairsIn(item, name, depth + 1);
      const key = [name, textOf(item.slice(0, colon))].filter(Boolean).join(".");
      const value = item.slice(colon + 1);
      const inner = pairsIn(value, key, depth + 1);
      return inner.length > 0 ? inner : [[key, parseValue.stringify(value).trim()]];
    });
  });
}

/** `$colors: (primary: red)` gives `$colors.primary`. A value that is no map gives nothing. */
export function mapEntries(name: string, value: string): Pair[] {
  return value.includes(":") ? pairsIn(parseValue(value).nodes, name, 0) : [];
}
