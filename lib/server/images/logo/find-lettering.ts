import { colorDistance, type Rgb } from "@/lib/server/images/bitmap";
import {
  areaOf,
  gapBetween,
  longestEdge,
  overlapOf,
  shareInside,
  unionOf,
  type Box,
} from "@/lib/server/images/geometry";
import type { Shape } from "./shapes";

/** Colours further apart than this were meant to differ, even in a JPEG. */
export const OTHER_COLOR = 56;

export interface Line extends Box {
  shapes: Shape[];
  color: Rgb;
  /** That of a typical letter. */
  letterHeight: number;
}

/** The lines of writing: shapes of one colour and of like height, side by side. */
export function findLettering(shapes: Shape[]): Line[] {
  const unread = new Set(shapes);
  const rows: Line[] = [];
  for (const first of unread) {
    const letters = [first];
    unread.delete(first);
    take(letters, unread, follows);
    const box = unionOf(letters);
    if (!isWriting(letters, box)) continue;
    const letterHeight = letters.map(({ height }) => height).sort((a, b) => a - b)[
      letters.length >> 1
    ];
    rows.push({ ...box, shapes: letters, color: first.color, letterHeight: letterHeight ?? 0 });
  }

  // A few small, like shapes in a row are an ornament.
  const largest = Math.max(...rows.map(areaOf));
  const lines = rows.filter((row) => areaOf(row) > largest * 0.06);
  const rest = new Set(shapes);
  for (const letter of lines.flatMap((line) => line.shapes)) rest.delete(letter);
  for (const line of lines) {
    if (line.height > line.letterHeight * 1.6) {
      take(line.shapes, rest, (a, b) => longestEdge(b) < line.letterHeight * 1.5 && curvesOn(a, b));
    }
    for (const shape of rest)
      if (belongsTo(line, shape) && rest.delete(shape)) line.shapes.push(shape);
  }
  return lines;
}

/** Moves to `letters` every shape that joins one of them, including those just moved. */
function take(letters: Shape[], from: Set<Shape>, joins: (a: Shape, b: Shape) => boolean): void {
  for (const letter of letters) {
    for (const other of from) if (joins(letter, other) && from.delete(other)) letters.push(other);
  }
}

/** Where writing follows an arc, the next letter is alike and close but not level. */
function curvesOn(a: Shape, b: Shape): boolean {
  const [small, large] = [
    Math.min(longestEdge(a), longestEdge(b)),
    Math.max(longestEdge(a), longestEdge(b)),
  ];
  return (
    large < small * 1.4 &&
    gapBetween(a, b) < small * 0.7 &&
    overlapOf(a, b).x < small * 0.5 &&
    colorDistance(a.color, b.color) < OTHER_COLOR
  );
}

function follows(a: Shape, b: Shape): boolean {
  const [low, high] = [Math.min(a.height, b.height), Math.max(a.height, b.height)];
  const { x, y } = overlapOf(a, b);
  return (
    high < low * 1.75 &&
    y > low * 0.6 &&
    -x < high * 1.1 &&
    x < Math.min(a.width, b.width) * 0.6 &&
    colorDistance(a.color, b.color) < OTHER_COLOR
  );
}

/** Petals, dots and bars have one stroke each. Joined letters make few shapes, of many strokes. */
function isWriting(letters: Shape[], { width, height }: Box): boolean {
  const strokes = letters.reduce((sum, letter) => sum + letter.strokes, 0);
  if (letters.length < 3) return width > height * 2.6 && strokes >= 4.5;
  return width > height * 2 && letters.some((letter) => letter.strokes > 1.25);
}

/** Dots, accents, the loose strokes of Arabic and Chinese, and letters beyond a symbol in the name. */
function belongsTo(line: Line, shape: Shape): boolean {
  const [x, y] = [line.letterHeight * 0.5, line.letterHeight * 0.45];
  const reach = {
    left: line.left - x,
    top: line.top - y,
    width: line.width + 2 * x,
    height: line.height + 2 * y,
  };
  if (shareInside(shape, line) > 0.9 && shape.width < line.letterHeight * 0.6) return true;
  const isLevel =
    Math.max(Math.abs(shape.top - line.top), Math.abs(shape.height - line.height)) <
    line.height * 0.04;
  return (
    shape.height < line.height * 1.1 &&
    (isLevel || shareInside(shape, reach) > 0.8) &&
    colorDistance(shape.color, line.color) < OTHER_COLOR
  );
}
