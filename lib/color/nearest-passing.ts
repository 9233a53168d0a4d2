import { FLARE, luminance, luminanceRatio } from "./contrast";
import { BLACK, WHITE } from "./hex";
import { type Oklch, toHex, toOklch } from "./oklch";
import { grey, type Ramp, sameHue } from "./ramp";

/** A colour must reach `ratio` against `against`. */
export interface Requirement {
  against: string;
  ratio: number;
}

/** A luminance at which a requirement is just met, on its lighter or darker side. */
interface Edge {
  luminance: number;
  lighter: boolean;
}

/** Eleven halvings of lightness are finer than one step of an 8-bit channel. */
const SEARCH_STEPS = 11;
const ROUNDING = 1e-9;

function passesAt(own: number, requirements: Requirement[], slack = 0): boolean {
  return requirements.every(
    ({ against, ratio }) => luminanceRatio(own, luminance(against)) >= ratio - slack,
  );
}

export function passesAll(hex: string, requirements: Requirement[]): boolean {
  return passesAt(luminance(hex), requirements);
}

/** Contrast depends on luminance alone, so the nearest passing colour lies on one of these. */
function passingEdges(own: number, requirements: Requirement[]): Edge[] {
  const distance = (edge: Edge): number => Math.abs(Math.cbrt(edge.luminance) - Math.cbrt(own));
  return requirements
    .flatMap(({ against, ratio }): Edge[] => {
      const other = luminance(against) + FLARE;
      return [
        { luminance: other * ratio - FLARE, lighter: true },
        { luminance: other / ratio - FLARE, lighter: false },
      ];
    })
    .filter((edge) => edge.luminance >= -ROUNDING && edge.luminance <= 1 + ROUNDING)
    .filter((edge) => passesAt(edge.luminance, requirements, ROUNDING))
    .sort((a, b) => distance(a) - distance(b));
}

/** Judges each candidate as its final hex, so that rounding cannot undo a pass. */
function justPast(edge: Edge, color: Oklch, ramp: Ramp): string {
  let best = edge.lighter ? WHITE : BLACK;
  let [past, short] = edge.lighter ? [1, 0] : [0, 1];
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const middle = (past + short) / 2;
    const hex = toHex(ramp(color, middle));
    const excess = (luminance(hex) - edge.luminance) * (edge.lighter ? 1 : -1);
    if (excess > ROUNDING) [past, best] = [middle, hex];
    else short = middle;
  }
  return best;
}

/**
 * `hex` if it meets every requirement, else the colour on its ramp that is nearest in lightness
 * and does. Undefined when the requirements contradict each other.
 */
export function nearestPassing(
  hex: string,
  requirements: Requirement[],
  ramp: Ramp = sameHue,
): string | undefined {
  if (passesAll(hex, requirements)) return hex;
  const color = toOklch(hex);
  const edges = passingEdges(luminance(hex), requirements);
  // Between a light and a dark ground the gap can be narrower than a step of this hue.
  for (const path of [ramp, grey]) {
    for (const edge of edges) {
      const candidate = justPast(edge, color, path);
      if (passesAll(candidate, requirements)) return candidate;
    }
  }
  return undefined;
}
