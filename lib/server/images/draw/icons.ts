import type { Pixels } from "@/lib/palette/pixels";
import { longestEdge, square, wholeOf } from "@/lib/server/images/geometry";
import { isContent, isTile, tileColor } from "@/lib/server/images/logo/background";
import type { Brand } from "./brand";
import { centered, paint, rectangle, type Placement } from "./canvas";
import { monogram } from "./monogram";
import { backdropFor, needsPlate, plateFor } from "./plate";

const CORNER = 0.22;
/** Launchers may cut a maskable icon down to a circle of this share of its width. */
const SAFE_ZONE = 0.8;

function inset(picture: Pixels, edge: number, share: number): Placement {
  return { picture, box: centered(square(Math.round((edge * share) / 2) * 2), square(edge)) };
}

/** A partner's own icon, edge to edge; on a plate if the icon must be opaque. */
export function drawOwnIcon(icon: Pixels, edge: number, opaque: boolean): Promise<Pixels> {
  const frame = wholeOf(square(edge));
  const plate = opaque ? rectangle(frame, plateFor(icon)) : "";
  return paint(frame, plate, { picture: icon, box: frame });
}

/** An icon for surfaces that may be light or dark: the bare mark, or on a plate if it needs one. */
export async function drawFreeIcon(brand: Brand, edge: number): Promise<Pixels> {
  const frame = wholeOf(square(edge));
  const { mark } = brand.images;
  if (!mark) {
    const tile = rectangle(frame, brand.colors.primary, edge * CORNER);
    return paint(frame, tile + (await monogram(brand, frame)));
  }
  if (isTile(mark) || !needsPlate(mark)) return drawOwnIcon(mark, edge, false);
  const plate = rectangle(frame, plateFor(mark), edge * CORNER);
  return paint(frame, plate, inset(mark, edge, edge <= 48 ? 0.84 : 0.74));
}

/** An opaque square that the device will round or mask. */
export async function drawSolidIcon(brand: Brand, edge: number, masked: boolean): Promise<Pixels> {
  const frame = wholeOf(square(edge));
  const { mark } = brand.images;
  if (!mark) {
    const tile = centered(square(masked ? edge * SAFE_ZONE : edge), frame);
    return paint(frame, rectangle(frame, brand.colors.primary) + (await monogram(brand, tile)));
  }
  if (isTile(mark) && !masked) return drawOwnIcon(mark, edge, true);
  const largest = tileColor(mark) ? 0.9 : 0.6;
  const share = masked ? Math.min(largest, (SAFE_ZONE - 0.06) / inkDiameter(mark)) : 0.68;
  return paint(frame, rectangle(frame, backdropFor(mark)), inset(mark, edge, share));
}

/** Of the centred circle around all ink, relative to the longest edge: at most √2. */
function inkDiameter(picture: Pixels): number {
  const { width, height } = picture;
  const background = tileColor(picture) ?? "transparent";
  let radius = 1;
  for (let index = 0; index < width * height; index++) {
    if (!isContent(picture, index, background)) continue;
    const [x, y] = [(index % width) - width / 2, Math.floor(index / width) - height / 2];
    radius = Math.max(radius, Math.sqrt(x * x + y * y));
  }
  return (2 * radius) / longestEdge(picture);
}
