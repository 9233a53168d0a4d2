import { FORMS, type Form } from "./forms";

export interface Outcome {
  form: Form;
  /** Where the first colour that matches the label stands, from 0; -1 if there is none. */
  place: number;
}

/** One method's row of a table, in per cent. */
export function hitRates(outcomes: readonly Outcome[]): Record<string, number> {
  const inForm = (form: Form): Outcome[] => outcomes.filter((outcome) => outcome.form === form);
  return {
    ...Object.fromEntries(FORMS.map((form) => [form, hitRate(inForm(form), 1)])),
    "First three": hitRate(inForm("PNG 512"), 3),
  };
}

/** The per cent of outcomes with a hit in the first `places`. */
export function hitRate(outcomes: readonly Outcome[], places: number): number {
  const hits = outcomes.filter(({ place }) => place >= 0 && place < places);
  return Number(((100 * hits.length) / outcomes.length).toFixed(1));
}
