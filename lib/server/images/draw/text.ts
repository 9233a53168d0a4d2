import bidiFactory from "bidi-js";
import type { Font } from "fontkit";
import { type Direction, directionOf } from "@/lib/i18n/direction";

/** One line as outlines, measured in ems from the start of its baseline, with y upwards. */
export interface Line {
  paths: string;
  width: number;
  ink: { left: number; right: number; top: number; bottom: number };
}

/** Pictures and invisible characters, which a name reads as well without. Persian needs U+200C. */
const DECORATION =
  /(?![©®™])\p{Extended_Pictographic}|[\p{Emoji_Modifier}\p{RI}]|(?!(?<=\p{sc=Arab})\u200c)\p{DI}/gu;

const bidi = bidiFactory();

/** Characters that one font shapes together, in one direction. */
interface Run {
  font: Font;
  /** Odd for right to left. */
  level: number;
  content: string;
}

/** The text as it can be drawn, or undefined when the fonts lack any of its characters. */
export function drawableText(text: string, fonts: Font[]): string | undefined {
  const plain = text.normalize("NFC").replace(DECORATION, "").replace(/\s+/g, " ").trim();
  return plain && [...plain].every((character) => fontFor(character, fonts)) ? plain : undefined;
}

function fontFor(character: string, fonts: Font[]): Font | undefined {
  return fonts.find((font) => font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
}

export function setLine(text: string, fonts: Font[], direction = directionOf(text)): Line {
  const ink = { left: Infinity, right: -Infinity, top: -Infinity, bottom: Infinity };
  const line: Line = { paths: "", width: 0, ink };
  for (const { font, level, content } of inVisualOrder(splitRuns(text, fonts, direction))) {
    const { glyphs, positions } = font.layout(
      content,
      [],
      undefined,
      undefined,
      level % 2 ? "rtl" : "ltr",
    );
    const em = 1 / font.unitsPerEm;
    glyphs.forEach(({ path }, index) => {
      const { xOffset = 0, yOffset = 0, xAdvance = 0 } = positions[index] ?? {};
      const [x, y] = [line.width + xOffset * em, yOffset * em];
      line.paths += `<path transform="translate(${x} ${y}) scale(${em})" d="${path.toSVG()}"/>`;
      line.width += xAdvance * em;
      ink.left = Math.min(ink.left, x + path.bbox.minX * em);
      ink.right = Math.max(ink.right, x + path.bbox.maxX * em);
      ink.top = Math.max(ink.top, y + path.bbox.maxY * em);
      ink.bottom = Math.min(ink.bottom, y + path.bbox.minY * em);
    });
  }
  return line;
}

function splitRuns(text: string, fonts: Font[], direction?: Direction): Run[] {
  const { levels } = bidi.getEmbeddingLevels(text, direction);
  const runs: Run[] = [];
  for (const { 0: typed, index } of text.matchAll(/./gsu)) {
    const level = levels[index] ?? 0;
    const character = (level % 2 === 1 && bidi.getMirroredCharacter(typed)) || typed;
    const last = runs.at(-1);
    // A mark is placed by the font of its letter.
    const font = fontFor(
      character,
      last && /[\p{M}\u200c]/u.test(typed) ? [last.font, ...fonts] : fonts,
    );
    if (last && last.font === font && last.level === level) last.content += character;
    else if (font) runs.push({ font, level, content: character });
  }
  return runs;
}

/** Rule L2 of UAX #9, on whole runs, since shaping reverses the letters within one. */
function inVisualOrder(runs: Run[], level = 0): Run[] {
  const groups: Run[][] = [];
  for (const run of runs) {
    const last = groups.at(-1);
    if (last?.[0] && last[0].level > level && run.level > level) last.push(run);
    else groups.push([run]);
  }
  if (level % 2 === 1) groups.reverse();
  return groups.flatMap((group) => (group.length > 1 ? inVisualOrder(group, level + 1) : group));
}

export function placeLine(line: Line, x: number, y: number, size: number, fill: string): string {
  return `<g fill="${fill}" transform="translate(${x} ${y}) scale(${size} ${-size})">${line.paths}</g>`;
}
