import type { Pixels } from "@/lib/palette/pixels";
import { colorDistance } from "@/lib/server/images/bitmap";
import {
  areaOf,
  elongation,
  gapBetween,
  longestEdge,
  overlapOf,
  shareInside,
  unionOf,
  type Box,
} from "@/lib/server/images/geometry";
import { findLettering, OTHER_COLOR, type Line } from "./find-lettering";
import { pixelCount } from "./regions";
import type { Shape } from "./shapes";
import { splitAtGap } from "./split-at-gap";

/** A whole logo that is longer than this is taken for a name. */
export const MAX_LONE_SYMBOL_ELONGATION = 1.9;
/** Reading compares every pair of shapes, and the largest of them decide. */
const MAX_SHAPES = 400;

/**
 * The shapes of the symbol in a symbol-and-name logo, all those of a logo that is only a symbol,
 * and undefined for a wordmark. `logo` is trimmed.
 */
export function findSymbol(logo: Pixels, shapes: Shape[]): Shape[] | undefined {
  const largest = shapes
    .filter(({ members }) => members.length > 4)
    .sort((a, b) => b.members.length - a.members.length)
    .slice(0, MAX_SHAPES);
  const lines = findLettering(largest);
  const found = besideLettering(largest, lines);
  const box = splitAtGap(logo);
  const apart = box && shapes.filter((shape) => shareInside(shape, box) > 0.5);
  if (found && apart) return isRestOf(found, apart, lines) ? apart : found;
  if (found ?? apart) return found ?? apart;
  const isCrest = lines.length === 0 && largest.some(({ isPlain }) => !isPlain);
  return elongation(logo) <= (isCrest ? 2.4 : MAX_LONE_SYMBOL_ELONGATION) ? shapes : undefined;
}

/** Parts of a symbol can pass for letters. They share its columns, and its colour or its box. */
function isRestOf(found: Shape[], apart: Shape[], lines: Line[]): boolean {
  const box = unionOf(found);
  const letters = lines.flatMap((line) => line.shapes).filter((shape) => !apart.includes(shape));
  const fits = (shape: Shape): boolean =>
    found.includes(shape) ||
    (shareInside(shape, box) > 0.6 && !isSetAsLetter(shape, letters)) ||
    (overlapOf(shape, box).x > shape.width * 0.6 &&
      !isRule(shape, Infinity) &&
      found.some(({ color }) => colorDistance(color, shape.color) < OTHER_COLOR));
  const holdsLine = lines.some((line) =>
    line.shapes.every((shape) => apart.includes(shape) && !found.includes(shape)),
  );
  return !holdsLine && found.every((shape) => apart.includes(shape)) && apart.every(fits);
}

/** What is left when the writing is taken away, if that is more than an odd letter. */
function besideLettering(shapes: Shape[], lines: Line[]): Shape[] | undefined {
  const written = new Set(lines.flatMap((line) => line.shapes));
  const { width } = unionOf(shapes);
  const rest = shapes.filter((shape) => !written.has(shape) && !isRule(shape, width));
  const parts = gather(rest.filter((shape) => !isStrayLetter(shape, rest[0] ?? shape, lines)));
  if (parts.length === 0) return undefined;

  const box = unionOf(parts);
  const [name] = lines
    .filter((line) => shareInside(line, box) < 0.8)
    .sort((a, b) => areaOf(b) - areaOf(a));
  // Calligraphy and ornament can pass for writing, but are interlaced with the rest of the symbol.
  const isInterlaced = (line: Line): boolean =>
    line !== name && overlapOf(line, box).x > line.width * 0.7 && overlapOf(line, box).y > 0;
  const names = lines.filter((line) => !isInterlaced(line));
  const symbol = [
    ...parts,
    ...lines.filter((line) => !names.includes(line)).flatMap((line) => line.shapes),
  ];
  if (!name || name.width < box.width * 0.6) return undefined;
  // Much else left over means that the writing was not recognised.
  if (pixelCount(parts) < pixelCount(rest) * 0.6) return undefined;
  return isSymbol(parts, box, name, names) ? symbol : undefined;
}

/** Writing that was not read as such, between its line and a symbol of another colour. */
function isStrayLetter(shape: Shape, symbol: Shape, lines: Line[]): boolean {
  return lines.some(
    (line) =>
      colorDistance(shape.color, line.color) < OTHER_COLOR &&
      colorDistance(symbol.color, line.color) >= OTHER_COLOR &&
      overlapOf(shape, line).y > shape.height * 0.7 &&
      overlapOf(shape, symbol).x < 0 &&
      gapBetween(shape, line) < gapBetween(symbol, line),
  );
}

/** A line or a swoosh that underlines the name. */
function isRule(shape: Shape, logoWidth: number): boolean {
  if (!shape.isPlain || shape.width < shape.height * 4) return false;
  const thickness = shape.members.length / shape.width;
  return shape.width > logoWidth * 0.85 || thickness < shape.width / 30;
}

/** The largest shape with those that cluster around it. A trademark sign beside it stays out. */
function gather(shapes: Shape[]): Shape[] {
  const parts = shapes.slice(0, 1);
  for (let count = 0; count < parts.length;) {
    count = parts.length;
    const box = unionOf(parts);
    for (const shape of shapes.filter((other) => !parts.includes(other))) {
      const gap = gapBetween(shape, box);
      const isSmall = shape.members.length < pixelCount(parts) * 0.03;
      if (gap < (isSmall ? 0.03 : 0.25) * longestEdge(box)) parts.push(shape);
    }
  }
  return parts;
}

function isSymbol(parts: Shape[], box: Box, name: Line, lines: Line[]): boolean {
  const otherInk = parts.filter(
    ({ color, isPlain }) => !isPlain || colorDistance(color, name.color) >= OTHER_COLOR,
  );
  const hasOwnColor = pixelCount(otherInk) > pixelCount(parts) * 0.4;
  const beside = lines.filter(
    (line) => overlapOf(line, box).y > Math.min(line.height, box.height) * 0.6,
  );
  if (elongation(box) > (beside.length === 0 || hasOwnColor ? 5 : 2.3)) return false;
  if (longestEdge(box) < name.letterHeight * (hasOwnColor ? 0.9 : 1.5)) return false;
  if (beside.length === 0) return hasOwnColor || shareInside(name, box) < 0.25;

  const letters = beside.flatMap((line) => line.shapes);
  const asLetters = parts.filter((part) => isSetAsLetter(part, letters));
  if (pixelCount(asLetters) > pixelCount(parts) * 0.6) return false;
  // In the name's own colour it may be a large initial, which would stand as close as a letter.
  const endsName = box.left > name.left + name.width / 2;
  const towers = box.height > name.letterHeight * (endsName ? 1.7 : 2.6);
  return (
    hasOwnColor || towers || beside.every((line) => gapBetween(line, box) > line.letterHeight * 0.2)
  );
}

/** Whether a shape stands on the letters' baseline and reaches their height, whatever its colour. */
function isSetAsLetter(shape: Shape, letters: Shape[]): boolean {
  const isLevel = (a: number, b: number): boolean => Math.abs(a - b) < shape.height * 0.06;
  return (
    shape.isPlain &&
    shape.width < shape.height * 1.45 &&
    letters.some(({ top, height }) => isLevel(top + height, shape.top + shape.height)) &&
    letters.some(({ top }) => isLevel(top, shape.top))
  );
}
