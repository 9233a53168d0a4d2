import { groupBy } from "@/lib/theme/record";
import { AppError } from "@/lib/validation/errors";
import { isOtherColor } from "./brand-names";
import { type Entry, wordsOf } from "./entry";
import { isVivid, unreadBrand } from "./find-brand";
import { readSolidColor } from "./read-color";
import { mainShade } from "./scale-step";

/** A colour that may be the brand's, under the file's name for it. */
export interface Candidate {
  name: string;
  hex: string;
}

interface Colored {
  entry: Entry;
  hex: string;
}

const MAX_CANDIDATES = 12;

/** A file's vivid colours, one for each scale: those that it uses most, and then in its order. */
function vividColors(entries: Entry[]): Colored[] {
  const colors = entries.flatMap((entry) => {
    const hex = entry.name && readSolidColor(entry.value);
    return hex ? { entry, hex, step: Number(/\d+$/.exec(entry.name)?.[0] ?? 0) } : [];
  });
  const uses = new Map(
    groupBy(colors, ({ hex }) => hex).map((same) => [same[0]?.hex, same.length]),
  );
  const weight = ({ entry, hex }: Colored): number => {
    const isOther = wordsOf(entry.name).some((word) => word !== "link" && isOtherColor(word));
    return (isOther || entry.mode === "dark" ? 0 : 100) + (uses.get(hex) ?? 0);
  };
  return groupBy(colors, ({ entry }) => `${entry.mode} ${entry.name.replace(/\d+$/, "")}`)
    .flatMap((scale) => (scale.length > 4 && mainShade(scale)) || scale)
    .filter(({ hex }) => isVivid(hex))
    .map((color) => ({ color, weight: weight(color) }))
    .sort((a, b) => b.weight - a.weight)
    .map(({ color }) => color);
}

function nameOf({ source }: Entry): string {
  return source.replace(/\p{Cc}/gu, "").slice(-80);
}

/** The refusal for a file that does not settle its brand colour. It lists what to choose from. */
export function unclearBrand(likely: Colored[], entries: Entry[]): AppError {
  const candidates = groupBy([...likely, ...vividColors(entries)], ({ hex }) => hex)
    .flatMap(([first]): Candidate[] =>
      first ? [{ name: nameOf(first.entry), hex: first.hex }] : [],
    )
    .slice(0, MAX_CANDIDATES);
  const unread = unreadBrand(entries);
  const missing = unread && `The colour of ${nameOf(unread)} is not in this file.`;
  if (candidates.length === 0) {
    const message = missing
      ? `${missing} Add what it refers to, or import the compiled CSS.`
      : 'No brand colour was found. Name one "primary" and give it a solid colour.';
    return new AppError("invalid", message);
  }
  const message = `${missing ?? "This file does not say which colour is the brand's."} Choose one of the candidates.`;
  return new AppError("invalid", message, { details: { candidates } });
}
