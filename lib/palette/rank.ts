import { distance } from "./color";
import type { Candidate, Features } from "./features";
import { isFlat, type Ink } from "./inks";

export type Weights = Record<keyof Features, number>;

/** What each feature adds to an ink's log-odds. `npm run bench:ranking` fits them: never tune one. */
export const WEIGHTS: Weights = {
  area: 0.21,
  colorArea: 0.54,
  colorful: 2.1,
  largestColor: 0.31,
  lightColor: -1.22,
  lightGray: -2.68,
  darkLettering: -1.38,
  emblem: 3.67,
};

export const FEATURE_NAMES = Object.keys(WEIGHTS) as (keyof Features)[];

const MAX_SWATCHES = 8;
/** The first few are rivals for the brand colour and may be close; the rest are there for range. */
export const RIVALS = 3;
const SPACING = 14;

/** The candidates' inks, the likeliest brand colour first. */
export function rankInks(candidates: readonly Candidate[], weights = WEIGHTS): Ink[] {
  return candidates
    .map(({ ink, features }) => ({ ink, score: scoreOf(features, weights) }))
    .sort((a, b) => b.score - a.score)
    .map(({ ink }) => ink);
}

function scoreOf(features: Features, weights: Weights): number {
  return FEATURE_NAMES.reduce((sum, name) => sum + weights[name] * features[name], 0);
}

/** Takes the best inks, without letting one gradient or one sky fill the palette. */
export function pickDistinct(ranked: readonly Ink[]): Ink[] {
  const picked: Ink[] = [];
  for (const ink of ranked) {
    const addsRange = picked.every((other) => distance(ink, other) >= SPACING);
    if (picked.length < RIVALS || isFlat(ink) || addsRange) picked.push(ink);
  }
  return picked.slice(0, MAX_SWATCHES);
}
