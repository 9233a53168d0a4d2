/** A choice among options, each a list of features. Any of the right ones will do. */
export interface Choice {
  options: { features: number[]; isRight: boolean }[];
  /** How much it counts. */
  weight: number;
}

/** Pulls weights towards zero, so that a feature which few logos have stays finite. */
const RIDGE = 0.3;
const MAX_STEPS = 100;
const SETTLED = 1e-3;
const SWEEPS = 300;

/**
 * A conditional logit: an option's chance is the softmax of its weighted features. Finds the weights
 * that make the right options likeliest, by Fisher scoring.
 */
export function fitLogit(choices: readonly Choice[], size: number): number[] {
  const informative = choices.filter(
    ({ options }) => options.length > 1 && options.some(({ isRight }) => isRight),
  );
  let weights = new Array<number>(size).fill(0);
  for (let count = 0; count < MAX_STEPS; count++) {
    const step = nextStep(informative, weights);
    weights = weights.map((weight, index) => weight + step[index]!);
    if (step.every((change) => Math.abs(change) < SETTLED)) break;
  }
  return weights;
}

function nextStep(choices: readonly Choice[], weights: readonly number[]): number[] {
  const size = weights.length;
  const gradient = weights.map((weight) => -RIDGE * weight);
  const curvature = weights.map((_, row) => weights.map((_, at) => (row === at ? RIDGE : 0)));
  for (const { options, weight } of choices) {
    const odds = options.map(({ features }) => Math.exp(dot(features, weights)));
    const total = odds.reduce((sum, own) => sum + own, 0);
    const right = odds.reduce((sum, own, index) => sum + (options[index]!.isRight ? own : 0), 0);
    const mean = weights.map((_, at) =>
      options.reduce((sum, { features }, index) => sum + (features[at]! * odds[index]!) / total, 0),
    );
    options.forEach(({ features, isRight }, index) => {
      const chance = odds[index]! / total;
      const wanted = isRight ? odds[index]! / right : 0;
      for (let row = 0; row < size; row++) {
        gradient[row]! += weight * (wanted - chance) * features[row]!;
        const pull = weight * chance * (features[row]! - mean[row]!);
        for (let at = 0; at < size; at++)
          curvature[row]![at]! += pull * (features[at]! - mean[at]!);
      }
    });
  }
  return solve(curvature, gradient);
}

/** Gauss-Seidel, which converges because the ridge makes the matrix positive definite. */
function solve(matrix: readonly number[][], target: readonly number[]): number[] {
  const solution = target.map(() => 0);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    matrix.forEach((row, at) => (solution[at]! += (target[at]! - dot(row, solution)) / row[at]!));
  }
  return solution;
}

function dot(one: readonly number[], other: readonly number[]): number {
  return one.reduce((sum, value, index) => sum + value * other[index]!, 0);
}
