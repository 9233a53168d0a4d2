import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { findCandidates } from "@/lib/palette/candidates";
import { FEATURE_NAMES, WEIGHTS } from "@/lib/palette/rank";
import {
  crossValidate,
  fitWeights,
  FOLDS,
  judge,
  SPLITS,
  withErrors,
  type Example,
} from "./palette/cross-validate";
import { decode, FORMS, renderForms } from "./palette/forms";
import { FOLDER_HELP, HIT_DISTANCE, placeOf, readLabels } from "./palette/labels";
import { hitRate, hitRates, type Outcome } from "./palette/report";
import { mostFrequentColors } from "./palette/simple-rule";

/** Each folder counts as this many logos in the fit, whatever its size. */
const FOLDER_WEIGHT = 370;

/** Its outcome is the simple rule's. */
async function readExamples(folder: string): Promise<(Example & Outcome)[]> {
  const labels = await readLabels(folder);
  const weight = FOLDER_WEIGHT / labels.length / FORMS.length;
  const examples: (Example & Outcome)[] = [];
  for (const label of labels) {
    const files = await renderForms(await readFile(join(folder, label.file)));
    for (const form of FORMS) {
      const pixels = await decode(files[form]);
      const candidates = withErrors(findCandidates(pixels), label);
      const place = placeOf(mostFrequentColors(pixels), label);
      examples.push({ folder, brand: label.brand, form, candidates, weight, place });
    }
  }
  return examples;
}

function bestPossible(example: Example): Example & Outcome {
  return { ...example, place: Math.min(0, judge(example, WEIGHTS).place) };
}

function from<T extends Example>(folder: string, all: readonly T[]): T[] {
  return all.filter((example) => example.folder === folder);
}

const folders = process.argv.slice(2);
if (folders.length === 0 || folders.some((folder) => folder.startsWith("-"))) {
  console.error(`Usage: npm run bench:ranking -- <folder>...\n\n${FOLDER_HELP}`);
  process.exit(1);
}

const examples: (Example & Outcome)[] = [];
for (const folder of folders) examples.push(...(await readExamples(folder)));
const heldOut = crossValidate(examples, FEATURE_NAMES);

console.log(`Per cent of logos with a colour within CIEDE2000 ${HIT_DISTANCE} of the label.`);
console.log(`Cross-validation is the mean of ${SPLITS} splits into ${FOLDS} folds, by brand.`);
for (const folder of folders) {
  const own = from(folder, examples);
  console.log(`\n${basename(folder)}: ${own.length / FORMS.length} logos`);
  console.table({
    "Cross-validated": hitRates(from(folder, heldOut)),
    "Most frequent chromatic colour": hitRates(own),
    "Any ink is a hit": hitRates(own.map(bestPossible)),
  });
}

const firstHits = (outcomes: (Example & Outcome)[]): Record<string, number> =>
  Object.fromEntries(folders.map((at) => [basename(at), hitRate(from(at, outcomes), 1)]));
const ablations = FEATURE_NAMES.map((dropped) => {
  const others = FEATURE_NAMES.filter((name) => name !== dropped);
  return [`Without ${dropped}`, firstHits(crossValidate(examples, others))];
});
console.log("\nCross-validated first colours, over all forms:");
console.table({ "All features": firstHits(heldOut), ...Object.fromEntries(ablations) });

console.log("\nWeights for lib/palette/rank.ts, fitted to every logo:");
console.log(fitWeights(examples, FEATURE_NAMES));
