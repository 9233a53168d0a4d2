import { readFile } from "node:fs/promises";
import { cpus } from "node:os";
import { join } from "node:path";
import { differenceCiede2000 } from "culori";
import { z } from "zod";
import { EXTRACTORS } from "./palette/extractors";
import { decode, FORMS, renderForms } from "./palette/forms";
import { summarise, type Trial } from "./palette/report";

const USAGE = `Usage: npm run bench:palette -- <folder>

The folder holds SVG logos and labels.json: [{"file": "acme.svg", "brand": "acme", "hex": "#e03131"}]`;

const HIT_DISTANCE = 5;
const labelSchema = z.object({ file: z.string(), brand: z.string(), hex: z.string() });
const difference = differenceCiede2000();

/** Extractors take turns on each image, so that a busy moment slows all of them alike. */
async function tryLogo(folder: string, label: z.infer<typeof labelSchema>): Promise<Trial[]> {
  const files = await renderForms(await readFile(join(folder, label.file)));
  const trials: Trial[] = [];
  for (const form of FORMS) {
    const pixels = await decode(files[form]);
    for (const [extractor, load] of Object.entries(EXTRACTORS)) {
      const extract = await load(pixels, files[form]);
      const start = performance.now();
      const colors = await extract();
      const milliseconds = performance.now() - start;
      const place = colors.findIndex((hex) => difference(hex, label.hex) <= HIT_DISTANCE);
      trials.push({ extractor, brand: label.brand, form, place, milliseconds });
    }
  }
  return trials;
}

const folder = process.argv[2];
if (!folder || folder.startsWith("-")) {
  console.error(USAGE);
  process.exit(1);
}

const labels = z
  .array(labelSchema)
  .min(1)
  .parse(JSON.parse(await readFile(join(folder, "labels.json"), "utf8")));
const trials: Trial[] = [];
for (const label of labels) trials.push(...(await tryLogo(folder, label)));

console.log(`${labels.length} logos, ${cpus()[0]?.model}, Node ${process.versions.node}`);
console.log(`Per cent of logos with a color within CIEDE2000 ${HIT_DISTANCE} of the label:`);
console.table(
  Object.fromEntries(
    Object.keys(EXTRACTORS).map((name) => [
      name,
      summarise(trials.filter(({ extractor }) => extractor === name)),
    ]),
  ),
);
