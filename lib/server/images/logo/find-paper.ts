import { areaOf, boundsOf, elongation, wholeOf, type Size } from "@/lib/server/images/geometry";
import { findRegions, type Region } from "./regions";

/** Smaller holes than this, as a share of their shape, are specks and say nothing about it. */
const SPECK = 0.002;

/**
 * Marks with 1 the white that is paper: the surround and the holes of letters, but not a white
 * figure drawn on a badge.
 */
export function findPaper(size: Size, isWhite: (index: number) => boolean): Uint8Array {
  const whites = findRegions(size, isWhite).regions;
  const inks = findRegions(size, (index) => !isWhite(index));
  const artwork = boundsOf(wholeOf(size), (x, y) => !isWhite(y * size.width + x)) ?? size;

  // A region's first pixel is its topmost, so the one above it is in the shape that encloses it.
  const holesByShape = new Map<Region | undefined, Region[]>();
  for (const white of whites) {
    const above = (white.members[0] ?? 0) - size.width;
    const shape = touchesEdge(white, size) ? undefined : inks.regions[inks.labels[above] ?? -1];
    const holes = holesByShape.get(shape) ?? [];
    holes.push(white);
    holesByShape.set(shape, holes);
  }

  const paper = new Uint8Array(areaOf(size));
  for (const [shape, holes] of holesByShape) {
    if (shape && shape.height >= artwork.height / 2 && isBadge(shape, holes)) continue;
    for (const hole of holes) for (const index of hole.members) paper[index] = 1;
  }
  return paper;
}

function touchesEdge({ left, top, width, height }: Region, size: Size): boolean {
  return left === 0 || top === 0 || left + width === size.width || top + height === size.height;
}

/** A solid shape with a figure in it. A letter has at most two holes, and they are plump. */
function isBadge(shape: Region, allHoles: Region[]): boolean {
  const holes = allHoles.filter((hole) => hole.members.length > shape.members.length * SPECK);
  const white = holes.reduce((sum, hole) => sum + hole.members.length, 0);
  const ink = shape.members.length;
  const isSolid = ink + white >= areaOf(shape) * (elongation(shape) < 1.5 ? 0.66 : 0.85);
  const hasFigure =
    holes.length > 2 || holes.some((hole) => hole.members.length < areaOf(hole) * 0.62);
  return isSolid && ink > white * 1.3 && hasFigure;
}
