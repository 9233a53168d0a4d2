import { modeNamed } from "./dtcg";
import type { Token } from "./dtcg-tokens";
import { isObject, type JsonObject } from "./json";
import { checkLimit, checkTokenCount, MAX_DEPTH, MAX_TEXT_LENGTH } from "./limits";

interface FigmaVariable extends JsonObject {
  name: string;
  valuesByMode: JsonObject;
}

function objectsIn(node: unknown): JsonObject[] {
  if (typeof node !== "object" || node === null) return [];
  const inner = Object.values(node).flatMap(objectsIn);
  return isObject(node) ? [node, ...inner] : inner;
}

function isVariable(node: JsonObject): node is FigmaVariable {
  return typeof node.name === "string" && isObject(node.valuesByMode);
}

/** A collection lists its modes as `[{ modeId, name }]`, or as `{ id: name }`. */
function modeNames({ modes }: JsonObject): [unknown, unknown][] {
  if (isObject(modes)) return Object.entries(modes);
  const list = Array.isArray(modes) ? modes.filter(isObject) : [];
  return list.map(({ modeId, id, name }) => [modeId ?? id, name]);
}

/**
 * Variables as Figma's API gives them, wherever a plugin has put them in its file. Those that
 * plugins write as a tree of names are read as any other tokens.
 */
export function figmaTokens(root: JsonObject): Token[] {
  const objects = objectsIn(root);
  const variables = objects.filter(isVariable);
  const byId = new Map(variables.map((variable) => [variable.id, variable]));
  const names = new Map(objects.flatMap(modeNames));
  const nameOf = (id: string): string => {
    const name = names.get(id);
    return (typeof name === "string" ? name : id).slice(0, MAX_TEXT_LENGTH);
  };

  /** An alias into another collection takes the mode of that name there, or else the first. */
  function valueIn(variable: FigmaVariable, mode: string, hops: number): unknown {
    const { valuesByMode, resolvedValuesByMode: resolved } = variable;
    const ids = Object.keys(valuesByMode);
    const side = modeNamed(nameOf(mode)) ?? "light";
    const alike = (id: string): boolean => modeNamed(nameOf(id)) === side;
    const id = ids.includes(mode) ? mode : (ids.find(alike) ?? ids[0] ?? "");
    const value = valuesByMode[id];
    if (!isObject(value) || value.type !== "VARIABLE_ALIAS") return value;
    const target = byId.get(value.id);
    if (target && hops < MAX_DEPTH) return valueIn(target, mode, hops + 1);
    const known = isObject(resolved) && resolved[id];
    return isObject(known) ? known.resolvedValue : undefined;
  }

  const count = variables.reduce(
    (sum, { valuesByMode }) => sum + Object.keys(valuesByMode).length,
    0,
  );
  checkTokenCount(count);
  return variables.flatMap((variable) => {
    checkLimit(variable.name.length, MAX_TEXT_LENGTH, "characters in a token's name");
    const modes = Object.keys(variable.valuesByMode);
    return modes.map((mode): Token => {
      const isNamed = modes.length > 1 || modeNamed(nameOf(mode));
      const path = [...(isNamed ? [nameOf(mode)] : []), ...variable.name.split("/")];
      return { path, value: valueIn(variable, mode, 0), siblings: [""], root, isPlain: false };
    });
  });
}
