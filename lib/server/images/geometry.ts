export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  left: number;
  top: number;
}

export function square(edge: number): Size {
  return { width: edge, height: edge };
}

export function wholeOf({ width, height }: Size): Box {
  return { left: 0, top: 0, width, height };
}

export function areaOf({ width, height }: Size): number {
  return width * height;
}

export function longestEdge({ width, height }: Size): number {
  return Math.max(width, height);
}

/** 1 for a square, and more the longer a shape is in either direction. */
export function elongation({ width, height }: Size): number {
  return Math.max(width / height, height / width);
}

export function scaleSize({ width, height }: Size, scale: number): Size {
  return {
    width: Math.max(1, Math.round(width * scale)),
    height: Math.max(1, Math.round(height * scale)),
  };
}

export function fitInside(size: Size, frame: Size): Size {
  return scaleSize(size, Math.min(frame.width / size.width, frame.height / size.height));
}

export function shrinkInside(size: Size, frame: Size): Size {
  return scaleSize(size, Math.min(1, frame.width / size.width, frame.height / size.height));
}

/** Grows `box` on every side, as far as `frame` allows. */
export function grow(box: Box, margin: number, frame: Size): Box {
  const left = Math.max(0, Math.floor(box.left - margin));
  const top = Math.max(0, Math.floor(box.top - margin));
  return {
    left,
    top,
    width: Math.min(frame.width, Math.ceil(box.left + box.width + margin)) - left,
    height: Math.min(frame.height, Math.ceil(box.top + box.height + margin)) - top,
  };
}

/** The same part of a picture at another resolution, rounded outwards. */
export function project(box: Box, from: Size, to: Size): Box {
  const x = to.width / from.width;
  const y = to.height / from.height;
  return grow(
    { left: box.left * x, top: box.top * y, width: box.width * x, height: box.height * y },
    0,
    to,
  );
}

/** The smallest box around the points of `within` that pass, if any do. */
export function boundsOf(within: Box, passes: (x: number, y: number) => boolean): Box | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -1, -1];
  const end = within.left + within.width;
  for (let y = within.top; y < within.top + within.height; y++) {
    let first = within.left;
    while (first < end && !passes(first, y)) first++;
    if (first === end) continue;
    let last = end - 1;
    while (last > right && !passes(last, y)) last--;
    left = Math.min(left, first);
    right = Math.max(right, last);
    top = Math.min(top, y);
    bottom = y;
  }
  return bottom < 0 ? undefined : { left, top, width: right - left + 1, height: bottom - top + 1 };
}

/** The smallest box around some boxes, of which there is at least one. */
export function unionOf(boxes: readonly Box[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const box of boxes) {
    left = Math.min(left, box.left);
    top = Math.min(top, box.top);
    right = Math.max(right, box.left + box.width);
    bottom = Math.max(bottom, box.top + box.height);
  }
  return { left, top, width: right - left, height: bottom - top };
}

/** How far two boxes overlap along each axis; negative for the gap between them. */
export function overlapOf(a: Box, b: Box): { x: number; y: number } {
  return {
    x: Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left),
    y: Math.min(a.top + a.height, b.top + b.height) - Math.max(a.top, b.top),
  };
}

/** Zero or less for boxes that touch. */
export function gapBetween(a: Box, b: Box): number {
  const { x, y } = overlapOf(a, b);
  return -Math.min(x, y);
}

/** The share of `box` that lies within `frame`. */
export function shareInside(box: Box, frame: Box): number {
  const { x, y } = overlapOf(box, frame);
  return (Math.max(0, x) * Math.max(0, y)) / areaOf(box);
}
