import { propertiesOf } from "./css";
import { inheritFont, toLength, type Font } from "./font";
import type { SvgElement } from "./tree";

export const POSITIONS = ["x", "y", "dx", "dy", "rotate"] as const;
const SPAN = /^(tspan|textPath|a)$/;
const PAINT = /^(fill|stroke|font|color|opacity|visibility|display|paint-order|dominant-baseline)/;

export interface Letter extends Partial<Record<(typeof POSITIONS)[number], number>> {
  text: string;
  font: Font;
  /** What the spans around it add to its `text` element's style. */
  style: Map<string, string>;
  /** The `textPath` that it is in. */
  track?: SvgElement;
}

export function listOf({ attributes }: SvgElement, name: string): string[] {
  return (
    attributes
      .get(name)
      ?.split(/[\s,]+/)
      .filter(Boolean) ?? []
  );
}

/** The letters of a `text` element, each with the positions that it or its spans give them. */
export function readLetters(
  text: SvgElement,
  font: Font,
  viewport: { x: number; y: number },
): Letter[] {
  const letters: Letter[] = [];
  const keepsSpaces = text.attributes.get("xml:space") === "preserve";
  const read = (element: SvgElement, around: Omit<Letter, "text">): void => {
    const first = letters.length;
    for (const child of element.children) {
      if (typeof child === "string") {
        for (const letter of child.normalize().replace(/[\t\r\n]/g, " ")) {
          const isSpare = letter === " " && !keepsSpaces && (letters.at(-1)?.text ?? " ") === " ";
          if (!isSpare) letters.push({ ...around, text: letter });
        }
      } else if (SPAN.test(child.name)) {
        const properties = propertiesOf(child);
        read(child, {
          font: inheritFont(around.font, properties),
          style: new Map([
            ...around.style,
            ...[...properties].filter(([name]) => PAINT.test(name)),
          ]),
          track: child.name === "textPath" ? child : around.track,
        });
      }
    }
    for (const name of POSITIONS) {
      const values = listOf(element, name);
      letters.slice(first).forEach((letter, place) => {
        // The last angle holds for the letters after it.
        const value = values[place] ?? (name === "rotate" ? values.at(-1) : undefined);
        if (value === undefined) return;
        const percent = value.endsWith("%") ? viewport[name.endsWith("x") ? "x" : "y"] / 100 : 1;
        letter[name] ??= toLength(value, letter.font.size) * percent;
      });
    }
  };
  read(text, { font, style: new Map() });
  if (letters.at(-1)?.text === " ") letters.pop();
  return letters;
}
