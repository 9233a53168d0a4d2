import sharp from "sharp";
import { findFallbackFont } from "./renderer";

const SIZE = /^([\d.]+)(px|pt|r?em|%|mm)?$/;
const PIXELS_PER_UNIT: Record<string, number> = { pt: 96 / 72, mm: 96 / 25.4, rem: 16 };
const SHORTHAND = /^(.*?)([\d.]+(?:px|pt|r?em|%))(?:\s*\/\s*\S+)?\s+(.+)$/;
/** Large enough that whole pixels measure a letter well. */
const MEASURED_AT = 200;

/** What decides where letters fall. Lengths are in the drawing's units. */
export interface Font {
  family: string;
  size: number;
  isBold: boolean;
  isItalic: boolean;
  spacing: number;
  /** How much of a run of text lies before its position: 0, 0.5 or 1. */
  anchor: number;
}

export const DEFAULT_FONT: Font = {
  family: "serif",
  size: 12,
  isBold: false,
  isItalic: false,
  spacing: 0,
  anchor: 0,
};

export function inheritFont(parent: Font, properties: Map<string, string>): Font {
  const [, variant, shortSize, shortFamily] =
    SHORTHAND.exec(properties.get("font")?.slice(0, 400) ?? "") ?? [];
  const [, amount, unit = ""] = SIZE.exec(properties.get("font-size") ?? shortSize ?? "") ?? [];
  const scale = { ...PIXELS_PER_UNIT, em: parent.size, "%": parent.size / 100 }[unit] ?? 1;
  const size = Number(amount) * scale || parent.size;
  const weight = properties.get("font-weight") ?? variant;
  const style = properties.get("font-style") ?? variant;
  const spacing = properties.get("letter-spacing");
  const anchor = ["start", "middle", "end"].indexOf(properties.get("text-anchor") ?? "");
  return {
    family: properties.get("font-family") ?? shortFamily ?? parent.family,
    size,
    isBold: weight === undefined ? parent.isBold : /bold|[6-9]00/.test(weight),
    isItalic: style === undefined ? parent.isItalic : /italic|oblique/.test(style),
    spacing: spacing === undefined ? parent.spacing : toLength(spacing, size),
    anchor: anchor < 0 ? parent.anchor : anchor / 2,
  };
}

export function toLength(text: string, fontSize: number): number {
  return (parseFloat(text) || 0) * (text.endsWith("em") ? fontSize : 1);
}

/** A function that gives a letter's advance, from the text engine that will draw it. */
export function letterMeasurer(): (letter: string, font: Font) => Promise<number> {
  const widths = new Map<string, number>();
  const widthOf = async (content: string, { family, isBold, isItalic }: Font): Promise<number> => {
    const font = `${family.replace(/["']/g, "")}, ${isBold ? "Bold " : ""}${isItalic ? "Italic " : ""}${MEASURED_AT}`;
    // Only ink is measured, so the letter stands between two bars.
    const text = `|${content.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}|`;
    const key = font + text;
    const width =
      widths.get(key) ??
      (await sharp({ text: { text, font, fontfile: findFallbackFont() } }).metadata()).width;
    widths.set(key, width);
    return width;
  };
  return async (letter, font) =>
    (((await widthOf(letter, font)) - (await widthOf("", font))) / MEASURED_AT) * font.size;
}
