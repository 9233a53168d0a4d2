import type { Font } from "fontkit";
import { type Direction, directionOf } from "@/lib/i18n/direction";
import { drawableText, setLine, type Line } from "./text";

export interface Paragraph {
  lines: Line[];
  size: number;
  direction?: Direction;
}

interface Room {
  width: number;
  maxLines: number;
  /** Font sizes to try, largest first. */
  sizes: number[];
}

/** No line of ours holds this many characters, so more need not be measured. */
const MAX_CHARACTERS = 240;

const UNSPACED = /[\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}]/u;
const WORDS = new Intl.Segmenter("en", { granularity: "word" });
const LETTERS = new Intl.Segmenter("en", { granularity: "grapheme" });

/** Sets text at the largest size that fits, else cut short. Undefined if it cannot be drawn. */
export function setParagraph(text: string, fonts: Font[], room: Room): Paragraph | undefined {
  const drawable = drawableText(text, fonts)?.slice(0, MAX_CHARACTERS);
  if (!drawable) return undefined;
  const measure = (content: string): number => setLine(content, fonts).width;
  const words = splitWords(drawable).map((word) => ({ word, width: measure(word) }));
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
    return rows.map((row) => row.join(""));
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
  const kept = [...rows.slice(0, room.maxLines - 1), rows.slice(room.maxLines - 1).join("")];
  const direction = directionOf(drawable);
  const lines = kept.filter(Boolean).map((row) => shorten(row.trimEnd(), ems, fonts, direction));
  return { size, lines, direction };
}

/** The pieces that a line may end after, each with its space. Some scripts put none between words. */
function splitWords(text: string): string[] {
  return text.split(" ").flatMap((spaced) => {
    if (!UNSPACED.test(spaced)) return `${spaced} `;
    const words: string[] = [];
    for (const { segment, isWordLike } of WORDS.segment(`${spaced} `)) {
      // No line starts with closing punctuation, or ends with an opening bracket.
      const opens = /[\p{Ps}\p{Pi}]$/u;
      const starts = (isWordLike || opens.test(segment)) && !opens.test(words.at(-1) ?? "");
      words.push(starts ? segment : (words.pop() ?? "") + segment);
    }
    return words;
  });
}

function shorten(text: string, ems: number, fonts: Font[], direction?: Direction): Line {
  const letters = [...LETTERS.segment(text)].map(({ segment }) => segment);
  let line = setLine(text, fonts, direction);
  for (let length = letters.length; line.width > ems && length > 1;) {
    length = Math.min(length - 1, Math.floor((length * ems) / line.width));
    line = setLine(`${letters.slice(0, length).join("").trimEnd()}…`, fonts, direction);
  }
  return line;
}

/** From baseline to baseline, in ems: `least`, or more where marks would touch the next line's. */
export function leadingOf({ lines }: Pick<Paragraph, "lines">, least: number): number {
  const gaps = lines.slice(1).map(({ ink }, row) => ink.top - (lines[row]?.ink.bottom ?? 0) + 0.12);
  return Math.max(least, ...gaps);
}
