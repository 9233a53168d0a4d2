import type { Font } from "fontkit";
import { drawableText, setLine, type Line } from "./text";

export interface Paragraph {
  lines: Line[];
  size: number;
}

interface Room {
  width: number;
  maxLines: number;
  /** Font sizes to try, largest first. */
  sizes: number[];
}

/** No line of ours holds this many characters, so more need not be measured. */
const MAX_CHARACTERS = 240;

/** Sets text at the largest size that fits, else cut short. Undefined if it cannot be drawn. */
export function setParagraph(text: string, fonts: Font[], room: Room): Paragraph | undefined {
  const drawable = drawableText(text, fonts)?.slice(0, MAX_CHARACTERS);
  if (!drawable) return undefined;
  const measure = (content: string): number => setLine(content, fonts).width;
  const words = drawable.split(" ").map((word) => ({ word, width: measure(`${word} `) }));
  const wrap = (ems: number): string[] => {
    const rows: string[][] = [];
    let used = Infinity;
    for (const { word, width } of words) {
      if (used + width > ems) {
        rows.push([]);
        used = 0;
      }
      rows.at(-1)?.push(word);
      used += width;
    }
    return rows.map((row) => row.join(" "));
  };

  const fits = (size: number): boolean =>
    wrap(room.width / size).length <= room.maxLines &&
    words.every(({ width }) => width * size <= room.width);
  const size = room.sizes.find(fits) ?? Math.min(...room.sizes);
  const ems = room.width / size;

  // Narrowing the measure as far as the line count allows leaves no word alone on the last line.
  let rows = wrap(ems);
  for (let narrower = ems; narrower > ems / 2 && rows.length <= room.maxLines; narrower -= 0.5) {
    const balanced = wrap(narrower);
    if (balanced.length === rows.length) rows = balanced;
  }
  const kept = [...rows.slice(0, room.maxLines - 1), rows.slice(room.maxLines - 1).join(" ")];
  return { size, lines: kept.filter(Boolean).map((row) => shorten(row, ems, fonts)) };
}

function shorten(text: string, ems: number, fonts: Font[]): Line {
  let line = setLine(text, fonts);
  for (let length = text.length; line.width > ems && length > 1;) {
    length = Math.min(length - 1, Math.floor((length * ems) / line.width));
    line = setLine(`${text.slice(0, length).trimEnd()}…`, fonts);
  }
  return line;
}
