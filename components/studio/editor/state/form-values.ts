import { z } from "zod";
import { documentSchema, type ThemeDocument } from "@/lib/theme/document";
import { takeFields, valueAt, withFields } from "@/lib/theme/document/edit";
import { fieldAt, FIELDS } from "@/lib/theme/document/field-list";

/** What the controls hold, as typed. An unset field is null, as react-hook-form refills undefined. */
export type FormValues = Record<string, unknown>;

export function toFormValues(document: ThemeDocument): FormValues {
  const values = FIELDS.map(({ path }) => [path, valueAt(document, path) ?? null]);
  return withFields({}, Object.fromEntries(values));
}

function withoutBlanks(value: unknown): unknown {
  if (!Array.isArray(value)) return value;
  const entries = value.filter((entry) => typeof entry !== "string" || entry.trim() !== "");
  return entries.length > 0 ? entries : undefined;
}

function setFields(values: unknown): ThemeDocument {
  const entries = FIELDS.map(({ path }) => [path, withoutBlanks(valueAt(values, path))]);
  const set = entries.filter(([, value]) => value !== null && value !== undefined);
  return withFields({}, Object.fromEntries(set));
}

export const formSchema = z.preprocess(setFields, documentSchema);

/** The form as a valid document: a field that cannot be read stays as it is in `last`. */
export function readForm(values: FormValues, last: ThemeDocument): ThemeDocument {
  const typed = setFields(values);
  const { data, error } = documentSchema.safeParse(typed);
  if (data) return data;
  const faulty = error.issues.flatMap(({ path }) => fieldAt(path.join(".")) ?? []);
  return documentSchema.parse(takeFields(typed, last, faulty));
}
