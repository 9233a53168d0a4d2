import { createHash } from "node:crypto";
import { FORMS, type Form } from "./forms";

export interface Trial {
  extractor: string;
  brand: string;
  form: Form;
  /** Where the first colour that matches the label stands, from 0; -1 if there is none. */
  place: number;
  milliseconds: number;
}

/** One extractor's row of the table. */
export function summarise(trials: readonly Trial[]): Record<string, number> {
  const inForm = (form: Form): Trial[] => trials.filter((trial) => trial.form === form);
  const inPart = (part: number): Trial[] => trials.filter(({ brand }) => partOf(brand) === part);
  return {
    ...Object.fromEntries(FORMS.map((form) => [form, hitRate(inForm(form), 1)])),
    "First three": hitRate(inForm("PNG 512"), 3),
    "Part A": hitRate(inPart(0), 1),
    "Part B": hitRate(inPart(1), 1),
    "Median ms": medianTime(inForm("PNG 512")),
  };
}

/** A fixed split by brand. A change that helps only one part is probably fitted to a few logos. */
function partOf(brand: string): number {
  return createHash("sha256").update(brand).digest().readUInt8(1) % 2;
}

function hitRate(trials: readonly Trial[], places: number): number {
  const hits = trials.filter(({ place }) => place >= 0 && place < places);
  return Number(((100 * hits.length) / trials.length).toFixed(1));
}

function medianTime(trials: readonly Trial[]): number {
  const times = trials.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
  return Number(times[times.length >> 1]!.toFixed(2));
}
