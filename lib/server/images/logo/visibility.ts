import type { Pixels } from "@/lib/palette/pixels";
import { meanColor, rgbAt, type Rgb } from "@/lib/server/images/bitmap";
import { areaOf, longestEdge } from "@/lib/server/images/geometry";
import { findRegions, forNeighbours, pixelCount, type Region, type RegionMap } from "./regions";
import type { Shape } from "./shapes";
import { toneReader, type Surface, type Tone } from "./tone";

/** How far past a patch's edge to look for its neighbour, clear of the anti-aliasing. */
const LOOK_AHEAD = 3;
/** A patch under this share of its shape is a detail, which decides nothing. */
const DETAIL = 0.015;

/** An area of one colour that can be repainted without touching anything else. */
export interface Patch extends Region {
  color: Rgb;
  isThin?: boolean;
}

export interface Visibility {
  /** Read against the page: whole plain shapes, and faint parts that merely touch another ink. */
  free: Patch[];
  /** Shapes that would lose a part to the page, and that repainting would damage. */
  endangered: Shape[];
  /** Shapes whose edge would only be dim, or lose a thin border. */
  dimmed: Shape[];
}

/** A faint part of a shape of several inks, and what lies along its outline, in pixels. */
interface FaintPart extends Patch {
  open: number;
  opposite: number;
  outline: number;
}

/** Sorts a logo's shapes by what `surface` would do to them. The rest are safe as they are. */
export function judgeVisibility(
  logo: Pixels,
  { regions: shapes, labels }: RegionMap<Shape>,
  surface: Surface,
): Visibility {
  const free: Patch[] = shapes.filter(({ isPlain }) => isPlain);
  if (free.length === shapes.length) return { free, endangered: [], dimmed: [] };

  const read = toneReader(surface);
  const toneAt = (index: number): Tone => read(rgbAt(logo, index));
  const shapeAt = (index = -1): Shape | undefined => shapes[labels[index] ?? -1];
  const faint = findRegions(
    logo,
    (index) => labels[index] !== -1 && !shapeAt(index)?.isPlain && toneAt(index).isFaint,
  );

  const partsByShape = new Map<Shape, FaintPart[]>();
  for (const region of faint.regions) {
    const shape = shapeAt(region.members[0]);
    if (!shape) continue;
    const part = {
      ...region,
      color: meanColor(logo, region.members),
      open: 0,
      opposite: 0,
      outline: 0,
    };
    for (const index of region.members) {
      forNeighbours(logo, index, (neighbour) => {
        if (faint.labels[neighbour] === faint.labels[index]) return;
        const beyond = index + (neighbour - index) * LOOK_AHEAD;
        part.outline++;
        if ((labels[neighbour] ?? -1) < 0 || (labels[beyond] ?? -1) < 0) part.open++;
        else if (toneAt(beyond).isOpposite) part.opposite++;
      });
    }
    const parts = partsByShape.get(shape) ?? [];
    parts.push(part);
    partsByShape.set(shape, parts);
  }

  const visibility: Visibility = { free, endangered: [], dimmed: [] };
  for (const [shape, parts] of partsByShape) {
    const bound = parts.filter((part) => !standsFree(part));
    const detail = shape.members.length * DETAIL;
    if (pixelCount(bound) <= detail) {
      for (const part of parts.filter(standsFree)) free.push(part);
      continue;
    }
    // A part that lies on another ink is read against that, and not against the page.
    const exposed = parts.filter(
      (part) => part.members.length > detail && part.open > longestEdge(shape) * 0.2,
    );
    const isMissed = (part: FaintPart): boolean =>
      standsFree(part) || (read(part.color).isLost && !isBorder(part, shape, logo));
    if (exposed.length > 0)
      visibility[exposed.some(isMissed) ? "endangered" : "dimmed"].push(shape);
  }
  return visibility;
}

function standsFree({ open, opposite, outline }: FaintPart): boolean {
  return open >= outline * 0.58 && opposite <= outline * 0.1;
}

function isBorder(part: FaintPart, shape: Shape, logo: Pixels): boolean {
  const thickness = (2 * part.members.length) / part.outline;
  return (
    thickness < Math.max(longestEdge(shape), logo.height) * 0.03 &&
    areaOf(part) > areaOf(shape) * 0.8 &&
    part.members.length < shape.members.length * 0.4
  );
}
