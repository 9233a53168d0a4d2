import type { Pixels } from "@/lib/palette/pixels";
import { alphaAt, distanceAt, rgbAt, type Rgb } from "@/lib/server/images/bitmap";
import { isTile } from "./background";
import { findRegions, forNeighbours, type Region } from "./regions";
import { toneReader, type Surface, type Tone } from "./tone";

const SOLID_ALPHA = 128;
/** How far past a shape's edge to look for its neighbour, clear of the anti-aliasing. */
const LOOK_AHEAD = 3;
/** A step smaller than this across an edge is a gradient, which repainting would break. */
const GRADIENT_STEP = 40;
const NOISE = 20;
/** On light, pale details are usually meant to be pale; a logo made for dark has far more. */
const MIN_FAINT_SHARE: Record<Surface, number> = { light: 0.2, dark: 0 };

/** What lies along a shape's outline, in pixels. */
interface Outline {
  open: number;
  gradient: number;
  opposite: number;
  other: number;
}

/**
 * Repaints the shapes that would vanish on `surface`, and returns `logo` itself if there are none.
 * Only shapes that stand free are repainted: one that lies on another, or carries another, is read
 * against that and not against the page.
 */
export function makeLegible(logo: Pixels, surface: Surface): Pixels {
  if (isTile(logo)) return logo;
  const read = toneReader(surface);
  const toneAt = (index: number): Tone => read(rgbAt(logo, index));
  const faint = findRegions(logo, (index) => alphaAt(logo, index) > 0 && toneAt(index).isFaint);
  const lost = faint.regions.filter((region) =>
    standsFree(traceOutline(logo, region, faint.labels, toneAt)),
  );

  let ink = 0;
  for (let index = 0; index < faint.labels.length; index++) if (alphaAt(logo, index) > 0) ink++;
  const lostInk = lost.reduce((sum, region) => sum + region.members.length, 0);
  if (lostInk <= ink * MIN_FAINT_SHARE[surface]) return logo;

  const data = Uint8Array.from(logo.data);
  for (const region of lost) {
    const flat = flatColorOf(logo, region);
    for (const index of region.members) {
      data.set(read(flat ?? rgbAt(logo, index)).replacement, index * 4);
    }
  }
  return { data, width: logo.width, height: logo.height };
}

/** A shape of one colour is repainted as one, or the repainting would magnify its noise. */
function flatColorOf(logo: Pixels, { members }: Region): Rgb | undefined {
  const mean = (channel: number): number =>
    members.reduce((sum, index) => sum + (logo.data[index * 4 + channel] ?? 0), 0) / members.length;
  const color: Rgb = [mean(0), mean(1), mean(2)];
  const near = members.filter((index) => distanceAt(logo, index, color) <= NOISE);
  return near.length >= members.length * 0.8 ? color : undefined;
}

function standsFree({ open, gradient, opposite, other }: Outline): boolean {
  const length = open + gradient + opposite + other;
  return open >= length * 0.6 && opposite <= length * 0.1 && gradient <= length * 0.03;
}

function traceOutline(
  logo: Pixels,
  region: Region,
  labels: Int32Array,
  toneAt: (index: number) => Tone,
): Outline {
  const outline: Outline = { open: 0, gradient: 0, opposite: 0, other: 0 };
  for (const index of region.members) {
    forNeighbours(logo, index, (neighbour) => {
      if (labels[neighbour] === labels[index]) return;
      const beyond = index + (neighbour - index) * LOOK_AHEAD;
      const behind = index - (neighbour - index);
      if (Math.min(alphaAt(logo, neighbour), alphaAt(logo, beyond)) < SOLID_ALPHA) outline.open++;
      else if (toneAt(beyond).isOpposite) outline.opposite++;
      else if (toneAt(beyond).isFaint) outline.other++;
      else if (distanceAt(logo, beyond, rgbAt(logo, behind)) < GRADIENT_STEP) outline.gradient++;
      else outline.other++;
    });
  }
  return outline;
}
