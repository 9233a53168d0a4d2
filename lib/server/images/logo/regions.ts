import type { Box, Size } from "@/lib/server/images/geometry";

export interface Region extends Box {
  /** The indexes of its pixels. */
  members: Int32Array;
}

export interface RegionMap {
  regions: Region[];
  /** For each pixel, its region's position in `regions`, or -1. */
  labels: Int32Array;
}

/** Visits the four pixels beside one; a place beyond the picture's edge is -1. */
export function forNeighbours(
  { width, height }: Size,
  index: number,
  visit: (neighbour: number) => void,
): void {
  const x = index % width;
  visit(x > 0 ? index - 1 : -1);
  visit(x < width - 1 ? index + 1 : -1);
  visit(index >= width ? index - width : -1);
  visit(index < width * (height - 1) ? index + width : -1);
}

/** Groups the pixels that belong into connected regions, by flood fill. */
export function findRegions(size: Size, belongs: (index: number) => boolean): RegionMap {
  const labels = new Int32Array(size.width * size.height).fill(-1);
  const queue = new Int32Array(labels.length);
  const regions: Region[] = [];
  let end = 0;
  const enqueue = (index: number): void => {
    if (labels[index] !== -1 || !belongs(index)) return;
    labels[index] = regions.length;
    queue[end++] = index;
  };

  for (let seed = 0; seed < labels.length; seed++) {
    const start = end;
    enqueue(seed);
    if (end === start) continue;
    for (let next = start; next < end; next++) forNeighbours(size, queue[next] ?? 0, enqueue);
    regions.push(toRegion(queue.subarray(start, end), size.width));
  }
  return { regions, labels };
}

function toRegion(members: Int32Array, rowLength: number): Region {
  let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
  for (const index of members) {
    const x = index % rowLength;
    const y = (index - x) / rowLength;
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { members, left, top, width: right - left + 1, height: bottom - top + 1 };
}
