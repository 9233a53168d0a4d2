import type { Font } from "fontkit";

/** One line as outlines, measured in ems from the start of its baseline, with y upwards. */
export interface Line {
  paths: string;
  width: number;
  ink: { left: number; right: number; top: number; bottom: number };
}

/** Pictures and invisible characters, which a name reads as well without. */
const DECORATION = /(?![©®™])\p{Extended_Pictographic}|[\p{Emoji_Modifier}\p{RI}\p{DI}]/gu;

/** The text as it can be drawn, or undefined when the fonts lack any of its characters. */
export function drawableText(text: string, fonts: Font[]): string | undefined {
  const plain = text.normalize("NFC").replace(DECORATION, "").replace(/\s+/g, " ").trim();
  return plain && [...plain].every((character) => fontFor(character, fonts)) ? plain : undefined;
}

function fontFor(character: string, fonts: Font[]): Font | undefined {
  return fonts.find((font) => font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
}

export function setLine(text: string, fonts: Font[]): Line {
  const ink = { left: Infinity, right: -Infinity, top: -Infinity, bottom: Infinity };
  const line: Line = { paths: "", width: 0, ink };
  for (const { font, content } of splitByFont(text, fonts)) {
    const { glyphs, positions } = font.layout(content);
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

function splitByFont(text: string, fonts: Font[]): { font: Font; content: string }[] {
  const runs: { font: Font; content: string }[] = [];
  for (const character of text) {
    const font = fontFor(character, fonts);
    const last = runs.at(-1);
    if (last && last.font === font) last.content += character;
    else if (font) runs.push({ font, content: character });
  }
  return runs;
}

export function placeLine(line: Line, x: number, y: number, size: number, fill: string): string {
  return `<g fill="${fill}" transform="translate(${x} ${y}) scale(${size} ${-size})">${line.paths}</g>`;
}
