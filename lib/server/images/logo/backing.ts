import type { Pixels } from "@/lib/palette/pixels";
import { alphaAt } from "@/lib/server/images/bitmap";
import { centered, paint, rectangle } from "@/lib/server/images/draw/canvas";
import { plateFor } from "@/lib/server/images/draw/plate";
import { areaOf, wholeOf, type Size } from "@/lib/server/images/geometry";
import { findRegions, forNeighbours, touchesEdge, type Region } from "./regions";
import { INK_ALPHA } from "./shapes";

/** The logo on a rounded rectangle, which shows any artwork as it was drawn. */
export function onPlate(logo: Pixels): Promise<Pixels> {
  const margin = Math.ceil(Math.min(Math.sqrt(areaOf(logo)) * 0.12, logo.height * 0.35));
  const frame = wholeOf({ width: logo.width + 2 * margin, height: logo.height + 2 * margin });
  const plate = rectangle(frame, plateFor(logo), margin);
  return paint(frame, plate, { picture: logo, box: centered(logo, frame) });
}

/** A plate that follows the outline of some shapes, as a crest has on a dark shirt. */
export interface Keyline extends Size {
  coverage: Uint8ClampedArray;
  /** Whether it lies behind a pixel of the logo. */
  covers(index: number): boolean;
}

export function traceKeyline(logo: Pixels, shapes: Region[], thickness: number): Keyline {
  const margin = Math.ceil(thickness) + 2;
  const size = { width: logo.width + 2 * margin, height: logo.height + 2 * margin };
  const placeOf = (index: number): number =>
    index + margin * (size.width + 1 + 2 * Math.floor(index / logo.width));
  const coverage = new Uint8ClampedArray(areaOf(size));
  const brush = roundBrush(thickness, size.width);

  for (const { members } of shapes) {
    for (const index of members) {
      const place = placeOf(index);
      let isEdge = false;
      forNeighbours(logo, index, (beside) => (isEdge ||= alphaAt(logo, beside) < INK_ALPHA));
      coverage[place] = 255;
      if (!isEdge) continue;
      for (const { offset, alpha } of brush) {
        if ((coverage[place + offset] ?? 0) < alpha) coverage[place + offset] = alpha;
      }
    }
  }
  for (const gap of findRegions(size, (place) => coverage[place] !== 255).regions) {
    if (!touchesEdge(gap, size)) for (const place of gap.members) coverage[place] = 255;
  }
  return { ...size, coverage, covers: (index) => coverage[placeOf(index)] === 255 };
}

function roundBrush(radius: number, rowLength: number): { offset: number; alpha: number }[] {
  const reach = Math.ceil(radius);
  const steps = Array.from({ length: 2 * reach + 1 }, (_, step) => step - reach);
  return steps
    .flatMap((y) =>
      steps.map((x) => ({
        offset: y * rowLength + x,
        alpha: Math.min(1, radius + 0.5 - Math.hypot(x, y)) * 255,
      })),
    )
    .filter(({ alpha }) => alpha > 0);
}

export function onKeyline(logo: Pixels, { width, height, coverage }: Keyline): Promise<Pixels> {
  const data = new Uint8Array(width * height * 4).fill(255);
  coverage.forEach((alpha, place) => (data[place * 4 + 3] = alpha));
  const backing = { data, width, height };
  const frame = wholeOf(backing);
  return paint(
    frame,
    "",
    { picture: backing, box: frame },
    { picture: logo, box: centered(logo, frame) },
  );
}
