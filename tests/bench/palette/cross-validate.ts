import { createHash } from "node:crypto";
import { rgbToHex } from "@/lib/palette/color";
import type { Candidate, Features } from "@/lib/palette/features";
import { FEATURE_NAMES, rankInks, type Weights } from "@/lib/palette/rank";
import { fitLogit, type Choice } from "./fit";
import type { Form } from "./forms";
import { difference, HIT_DISTANCE, type Label } from "./labels";
import type { Outcome } from "./report";

/** One form of one logo. */
export interface Example {
  folder: string;
  brand: string;
  form: Form;
  /** Each with its distance from the label. */
  candidates: (Candidate & { error: number })[];
  /** How much it counts in the fit. */
  weight: number;
}

export const FOLDS = 5;
export const SPLITS = 5;
/** An ink this near its label is the one that was meant. It teaches the fit, but is never a hit. */
const NEAR_MISS = 10;

export function withErrors(candidates: readonly Candidate[], label: Label): Example["candidates"] {
  return candidates.map((own) => ({ ...own, error: difference(rgbToHex(own.ink.rgb), label.hex) }));
}

/** The weights that suit the examples best. A feature that is not named gets none. */
export function fitWeights(examples: readonly Example[], names: (keyof Features)[]): Weights {
  const choices = examples.map(({ candidates, weight }): Choice => {
    const least = Math.min(NEAR_MISS, ...candidates.map(({ error }) => error));
    const options = candidates.map(({ features, error }) => ({
      features: names.map((name) => features[name]),
      isRight: error <= Math.max(HIT_DISTANCE, least),
    }));
    return { options, weight };
  });
  const fitted = fitLogit(choices, names.length);
  const rounded = (name: keyof Features) => Number((fitted[names.indexOf(name)] ?? 0).toFixed(2));
  return Object.fromEntries(FEATURE_NAMES.map((name) => [name, rounded(name)])) as Weights;
}

/** Ranks each example, once in every split, by weights that were fitted without its brand. */
export function crossValidate(
  examples: readonly Example[],
  names: (keyof Features)[],
): (Example & Outcome)[] {
  const outcomes: (Example & Outcome)[] = [];
  for (let split = 0; split < SPLITS; split++) {
    const folds = examples.map(({ brand }) => foldOf(brand, split));
    for (let fold = 0; fold < FOLDS; fold++) {
      const weights = fitWeights(
        examples.filter((_, index) => folds[index] !== fold),
        names,
      );
      const heldOut = examples.filter((_, index) => folds[index] === fold);
      outcomes.push(...heldOut.map((example) => judge(example, weights)));
    }
  }
  return outcomes;
}

export function judge(example: Example, weights: Weights): Example & Outcome {
  const hits = example.candidates.filter(({ error }) => error <= HIT_DISTANCE);
  const ranked = rankInks(example.candidates, weights);
  return { ...example, place: ranked.findIndex((ink) => hits.some((hit) => hit.ink === ink)) };
}

function foldOf(brand: string, split: number): number {
  return createHash("sha256").update(`${split} ${brand}`).digest().readUInt32BE() % FOLDS;
}
