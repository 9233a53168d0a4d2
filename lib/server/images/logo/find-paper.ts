import type { Pixels } from "@/lib/palette/pixels";
import { colorDistance, distanceAt, meanColor, rgbAt, type Rgb } from "@/lib/server/images/bitmap";
import { areaOf, elongation, overlapOf, unionOf } from "@/lib/server/images/geometry";
import { findRegions, pixelCount, sampleOf, solidity, touchesEdge, type Region } from "./regions";
import { isCore } from "./shapes";

/** Smaller holes than this, as a share of their shape, are specks and say nothing about it. */
const SPECK = 0.001;
/** Colours further apart than this are different inks, even in a JPEG. */
const OTHER_INK = 64;
/** About how many pixels of a shape are read for its colour. */
const SAMPLES = 2000;

/** What `findPaper` makes of a pixel. A blend is a gap between strokes too narrow to stay white. */
export const [INK, BLEND, PAPER] = [0, 1, 2];

/** A shape with everything that it encloses. */
interface Silhouette extends Region {
  holes: Region[];
  color: Rgb;
  hasSeveralInks: boolean;
}

/**
 * Finds the white that is paper: the surround and the holes of letters, but not the figures
 * and keylines of an emblem. A silhouette keeps all its white or none, so it is never patchy.
 */
export function findPaper(pixels: Pixels, isWhite: (index: number) => boolean): Uint8Array {
  const paper = new Uint8Array(areaOf(pixels));
  const clear = (white: Region): void => white.members.forEach((index) => (paper[index] = PAPER));
  const whites = findRegions(pixels, isWhite);
  whites.regions.filter((white) => touchesEdge(white, pixels)).forEach(clear);

  const { regions, labels } = findRegions(pixels, (index) => paper[index] === INK);
  const isInk = (index: number): boolean => whites.labels[index] === -1;
  const silhouettes = regions.map((region) => readSilhouette(pixels, region, isInk));
  for (const white of whites.regions) {
    silhouettes[labels[white.members[0] ?? 0] ?? -1]?.holes.push(white);
  }

  const { height } = unionOf(silhouettes);
  for (const shape of silhouettes) {
    if (shape.height >= height / 6 && isEmblem(shape, silhouettes, pixels.width)) continue;
    for (const index of shape.hasSeveralInks ? [] : shape.members) {
      if (distanceAt(pixels, index, shape.color) > OTHER_INK) paper[index] = BLEND;
    }
    shape.holes.forEach(clear);
  }
  return paper;
}

function readSilhouette(
  pixels: Pixels,
  region: Region,
  isInk: (index: number) => boolean,
): Silhouette {
  const ink = sampleOf(region, SAMPLES).filter(isInk);
  // Where the colour changes from pixel to pixel, it is a blend and not an ink.
  const sample = ink.filter((index) => {
    const here = rgbAt(pixels, index);
    return isCore(
      pixels,
      index,
      (near) => isInk(near) && distanceAt(pixels, near, here) < OTHER_INK / 2,
    );
  });
  const isThin = sample.length < ink.length * 0.1;
  const color = meanColor(pixels, isThin ? ink : sample);
  const others = sample.filter((index) => distanceAt(pixels, index, color) > OTHER_INK * 0.65);
  return {
    ...region,
    holes: [],
    color,
    hasSeveralInks: !isThin && others.length > sample.length * 0.06,
  };
}

function isEmblem(shape: Silhouette, all: Silhouette[], rowLength: number): boolean {
  const holes = shape.holes.filter(({ members }) => members.length > shape.members.length * SPECK);
  if (holes.length === 0) return false;
  const figures = holes.filter((hole) => solidity(hole, rowLength) < 0.78);
  const hasKeyline = figures.some((hole) => areaOf(hole) > areaOf(shape) * 0.6);
  if (shape.hasSeveralInks && hasKeyline) return true;
  if (isAmongLetters(shape, all)) return false;

  // The holes of letters are few and plump.
  const hasFigure = figures.length > 0 || holes.length > 2 * elongation(shape);
  const white = pixelCount(holes) / shape.members.length;
  const isSolid = solidity(shape, rowLength) > 0.88;
  if (shape.hasSeveralInks) return hasFigure || (isSolid && white < 0.12);
  // A drawing of many parts, such as a mascot, would turn into its own negative.
  const isDrawing = holes.length >= 10 && elongation(shape) < 1.6;
  return hasFigure && (isSolid || isDrawing) && white < 0.45;
}

/** A Chinese character can be as full of holes as a badge, but stands in a row of its like. */
function isAmongLetters(shape: Silhouette, all: Silhouette[]): boolean {
  const row = all.filter(
    (other) =>
      other !== shape &&
      overlapOf(shape, other).y > other.height * 0.7 &&
      colorDistance(shape.color, other.color) <= OTHER_INK,
  );
  return (
    row.some(({ height }) => height > shape.height * 0.8) &&
    unionOf([shape, ...row]).width > shape.width * 1.8
  );
}
