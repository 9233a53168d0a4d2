import type { Box, Size } from "@/lib/server/images/geometry";

export interface Region extends Box {
  /** The indexes of its pixels. */
  members: Int32Array;
}

export interface RegionMap<Item extends Region = Region> {
  regions: Item[];
  /** For each pixel, its region's position in `regions`, or -1. */
  labels: Int32Array;
}

const OUTSIDE = -1;
const UNVISITED = -2;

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
export function findRegions(
  { width, height }: Size,
  belongs: (index: number) => boolean,
): RegionMap {
  const labels = new Int32Array(width * height);
  for (let index = 0; index < labels.length; index++) {
    labels[index] = belongs(index) ? UNVISITED : OUTSIDE;
  }
  const queue = new Int32Array(labels.length);
  const regions: Region[] = [];
  let end = 0;
  const enqueue = (index: number): void => {
    if (labels[index] !== UNVISITED) return;
    labels[index] = regions.length;
    queue[end++] = index;
  };

  for (let seed = labels.indexOf(UNVISITED); seed >= 0; seed = labels.indexOf(UNVISITED, seed)) {
    const start = end;
    let [left, right, last] = [width, 0, seed];
    enqueue(seed);
    for (let next = start; next < end; next++) {
      const index = queue[next] ?? 0;
      const x = index % width;
      left = Math.min(left, x);
      right = Math.max(right, x);
      last = Math.max(last, index);
      if (x > 0) enqueue(index - 1);
      if (x < width - 1) enqueue(index + 1);
      if (index >= width) enqueue(index - width);
      if (index + width < labels.length) enqueue(index + width);
    }
    const [top, bottom] = [Math.floor(seed / width), Math.floor(last / width)];
    const members = queue.subarray(start, end);
    regions.push({ members, left, top, width: right - left + 1, height: bottom - top + 1 });
  }
  return { regions, labels };
}

export function pixelCount(regions: readonly Region[]): number {
  return regions.reduce((sum, { members }) => sum + members.length, 0);
}

/** At most `count` of a region's pixels, spread evenly. */
export function sampleOf({ members }: Region, count: number): number[] {
  const step = Math.max(1, members.length / count);
  const sample: number[] = [];
  for (let place = 0; place < members.length; place += step)
    sample.push(members[Math.floor(place)] ?? 0);
  return sample;
}

export function touchesEdge({ left, top, width, height }: Box, size: Size): boolean {
  return left === 0 || top === 0 || left + width === size.width || top + height === size.height;
}

/** The share of its convex hull that a region fills: 1 for a disc, far less for a star or a ring. */
export function solidity({ members, top, height }: Region, rowLength: number): number {
  const leftward = new Array<number>(height).fill(-Infinity);
  const rightward = [...leftward];
  for (const index of members) {
    const x = index % rowLength;
    const row = (index - x) / rowLength - top;
    leftward[row] = Math.max(leftward[row] ?? 0, -x);
    rightward[row] = Math.max(rightward[row] ?? 0, x + 1);
  }
  return members.length / (sumUnderHull(leftward) + sumUnderHull(rightward));
}

/** The sum of the values once every dent in their outline is filled. */
function sumUnderHull(values: number[]): number {
  const at = (row: number): number => values[row] ?? 0;
  const slope = (from = 0, to = 0): number => (at(to) - at(from)) / (to - from);
  const corners: number[] = [];
  for (const row of values.keys()) {
    while (
      corners.length > 1 &&
      slope(corners.at(-2), corners.at(-1)) <= slope(corners.at(-1), row)
    ) {
      corners.pop();
    }
    corners.push(row);
  }
  return corners.reduce(
    (sum, row, place) => {
      const before = corners[place - 1] ?? row;
      return sum + ((at(before) + at(row)) / 2) * (row - before);
    },
    (at(0) + at(values.length - 1)) / 2,
  );
}
