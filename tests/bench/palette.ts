import { readFile } from "node:fs/promises";
import { cpus } from "node:os";
import { join } from "node:path";
import { EXTRACTORS } from "./palette/extractors";
import { decode, FORMS, renderForms } from "./palette/forms";
import { FOLDER_HELP, HIT_DISTANCE, placeOf, readLabels, type Label } from "./palette/labels";
import { hitRates, type Outcome } from "./palette/report";

interface Trial extends Outcome {
  extractor: string;
  milliseconds: number;
}

/** Extractors take turns on each image, so that a busy moment slows all of them alike. */
async function tryLogo(folder: string, label: Label): Promise<Trial[]> {
  const files = await renderForms(await readFile(join(folder, label.file)));
  const trials: Trial[] = [];
  for (const form of FORMS) {
    const pixels = await decode(files[form]);
    for (const [extractor, load] of Object.entries(EXTRACTORS)) {
      const extract = await load(pixels, files[form]);
      const start = performance.now();
      const colors = await extract();
      const milliseconds = performance.now() - start;
      trials.push({ extractor, form, place: placeOf(colors, label), milliseconds });
    }
  }
  return trials;
}

function summarise(trials: readonly Trial[]): Record<string, number> {
  const times = trials
    .filter(({ form }) => form === "PNG 512")
    .map(({ milliseconds }) => milliseconds)
    .sort((a, b) => a - b);
  return { ...hitRates(trials), "Median ms": Number(times[times.length >> 1]!.toFixed(2)) };
}

const folder = process.argv[2];
if (!folder || folder.startsWith("-")) {
  console.error(`Usage: npm run bench:palette -- <folder>\n\n${FOLDER_HELP}`);
  process.exit(1);
}

const labels = await readLabels(folder);
const trials: Trial[] = [];
for (const label of labels) trials.push(...(await tryLogo(folder, label)));

console.log(`${labels.length} logos, ${cpus()[0]?.model}, Node ${process.versions.node}`);
console.log(`Per cent of logos with a colour within CIEDE2000 ${HIT_DISTANCE} of the label:`);
console.table(
  Object.fromEntries(
    Object.keys(EXTRACTORS).map((name) => [
      name,
      summarise(trials.filter(({ extractor }) => extractor === name)),
    ]),
  ),
);
