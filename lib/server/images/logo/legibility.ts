import type { Pixels } from "@/lib/palette/pixels";
import { gapBetween, shareInside, unionOf } from "@/lib/server/images/geometry";
import { isTile } from "./background";
import { onKeyline, onPlate, traceKeyline } from "./backing";
import { trim } from "./cut-out";
import { pixelCount, type RegionMap } from "./regions";
import { findFaintInks, repaint, type Ink } from "./repaint";
import type { Shape } from "./shapes";
import { judgeVisibility, type Patch } from "./visibility";

/** On light, pale details are usually meant to be pale; a logo made for dark has far more. */
const MIN_PALE_SHARE = 0.2;
/** Of the size of what it surrounds. */
const KEYLINE = 0.025;
/** Less of the artwork than this is a trademark sign or a speck. */
const TRIFLE = 0.02;

/** Darkens white lettering; `logo` itself if it has none. */
export function forLight(logo: Pixels, shapes: RegionMap<Shape>): Pixels {
  if (isTile(logo)) return logo;
  const inks = findFaintInks(judgeVisibility(logo, shapes, "light").free, "light");
  const isPale = pixelCount(patchesOf(inks)) > pixelCount(shapes.regions) * MIN_PALE_SHARE;
  return isPale ? repaint(logo, inks) : logo;
}

/**
 * Lightens the inks that stand free and backs an emblem with white. Where the two cannot be told
 * apart, the whole logo goes on a plate. Gives `logo` itself if it needs nothing.
 */
export async function forDark(logo: Pixels, shapes: RegionMap<Shape>): Promise<Pixels> {
  if (isTile(logo)) return logo;
  const { free, endangered, dimmed } = judgeVisibility(logo, shapes, "dark");
  const trifle = pixelCount(shapes.regions) * TRIFLE;
  const inks = findFaintInks(free, "dark");
  const patches = patchesOf(inks);
  // Repainting loose letters within an emblem would set them apart from those that lie on it.
  const holdsLetters = (shape: Shape): boolean =>
    pixelCount(patches.filter((patch) => shareInside(patch, shape) > 0.8)) > trifle / 2;
  const emblems = [...endangered, ...dimmed.filter(holdsLetters)];
  if (pixelCount(emblems) <= trifle) return inks.length > 0 ? repaint(logo, inks) : logo;

  const box = unionOf(emblems);
  // Around lettering, a keyline reads as an outlined font.
  if (box.width > box.height * 3) return onPlate(logo);
  const backed = [...dimmed, ...shapes.regions.filter((shape) => shareInside(shape, box) > 0.4)];
  const thickness = Math.max(1.5, Math.sqrt(unionOf(backed).height * logo.height) * KEYLINE);
  const keyline = traceKeyline(logo, backed, thickness);
  const outside = inks.map((ink) => ({
    ...ink,
    patches: ink.patches.filter(({ members }) => !keyline.covers(members[0] ?? 0)),
  }));
  const loose = patchesOf(outside);
  const isDivided = outside.some(({ patches: rest }, place) => {
    const covered = pixelCount(inks[place]?.patches ?? []) - pixelCount(rest);
    return Math.min(covered, pixelCount(rest)) > trifle * 2;
  });
  const isEntangled =
    pixelCount(loose) > trifle &&
    loose.some((patch) => emblems.some((shape) => adjoins(patch, shape)));
  return isDivided || isEntangled
    ? onPlate(logo)
    : trim(await onKeyline(repaint(logo, outside), keyline));
}

function patchesOf(inks: Ink[]): Patch[] {
  return inks.flatMap(({ patches }) => patches);
}

/** As the next letter does when a word runs into an emblem, or a loose part of that emblem. */
function adjoins(patch: Patch, shape: Shape): boolean {
  return patch.height > shape.height * 0.12 && gapBetween(patch, shape) < patch.height * 0.2;
}
