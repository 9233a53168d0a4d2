import jsTokens from "js-tokens";
import type { Token } from "./dtcg-tokens";
import { checkDepth, checkLimit, checkTokenCount, MAX_TEXT_LENGTH } from "./limits";

const SPACE = /WhiteSpace|LineTerminator|Comment/;
const STRING = /StringLiteral|NoSubstitutionTemplate/;

interface Level {
  name: string | undefined;
  isList: boolean;
  items: number;
}

/**
 * The strings in a script's objects and constants, as in `tailwind.config.js` or a MUI theme.
 * Nothing is run: a name such as `palette.navy` becomes a reference, and any other code is skipped.
 */
export function scriptTokens(text: string): Token[] {
  const pieces = [...jsTokens(text)].filter(({ type }) => !SPACE.test(type));
  const textAt = (index: number): string => {
    const { type = "", value = "" } = pieces[index] ?? {};
    return STRING.test(type) ? value.slice(1, -1) : value;
  };
  const nameBefore = (index: number): string | undefined => {
    const sign = pieces[index - 1]?.value;
    if (sign !== ":" && sign !== "=") return undefined;
    const isTyped = sign === "=" && pieces[index - 3]?.value === ":";
    return textAt(index - (isTyped ? 4 : 2));
  };
  /** The dotted name that starts here, where it is a whole value. */
  const referenceAt = (index: number): string | undefined => {
    const ahead = pieces.slice(index, index + 12).map(({ value }) => value);
    const [, name] = /^([\w.[\]"'-]+)[,;}]/.exec(ahead.join("")) ?? [];
    return name && `{${name.replaceAll("[", ".").replace(/["'\]]/g, "")}}`;
  };

  const open: Level[] = [];
  const tokens: Token[] = [];
  pieces.forEach(({ type, value }, index) => {
    if (type === "Punctuator") {
      if ("{[".includes(value))
        open.push({ name: nameBefore(index), isList: value === "[", items: 0 });
      if ("}]".includes(value)) open.pop();
      return checkDepth(open.length);
    }
    const level = open.at(-1);
    const isString = STRING.test(type);
    const isItem = isString && level?.name !== undefined && level.isList;
    const name = isItem ? String(level.items++) : nameBefore(index);
    const found = isString ? textAt(index) : type === "IdentifierName" && referenceAt(index);
    if (name === undefined || !found) return;
    const path = [...open.flatMap((outer) => outer.name ?? []), name];
    checkLimit(path.join(".").length, MAX_TEXT_LENGTH, "characters in a token's name");
    tokens.push({ path, value: found, siblings: [""], root: {}, isPlain: true });
    checkTokenCount(tokens.length);
  });
  return tokens;
}
