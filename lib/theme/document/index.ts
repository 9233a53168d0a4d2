import { z } from "zod";
import { parseInput } from "@/lib/validation/errors";
import * as groups from "./groups";

export const FORMAT_VERSION = 1;

/** The declaration of every field: its type, default and description. */
export const settingsSchema = z.strictObject(
  {
    formatVersion: z
      .literal(FORMAT_VERSION, `This release reads format version ${FORMAT_VERSION}.`)
      .default(FORMAT_VERSION),
    brand: groups.brand,
    links: groups.links,
    seeds: groups.seeds,
    overrides: groups.overrides,
    typography: groups.typography,
    shape: groups.shape,
    layout: groups.layout,
    mode: groups.mode,
    email: groups.email,
    seo: groups.seo,
    language: groups.language,
    wording: groups.wording,
    customCss: groups.customCss,
  },
  "A theme is a JSON object.",
);

/** A document with every default filled in. */
export type ThemeSettings = z.output<typeof settingsSchema>;

type Sparse<T> = T extends unknown[] ? T : T extends object ? { [K in keyof T]?: Sparse<T[K]> } : T;

/** What a partner chose, and nothing else. */
export type ThemeDocument = Sparse<ThemeSettings>;

type Paths<T> = {
  [K in keyof T & string]-?: NonNullable<T[K]> extends string | number | boolean | unknown[]
    ? K
    : `${K}.${Paths<T[K]>}`;
}[keyof T & string];

/** The dotted path of a field, such as `seeds.primary`. */
export type FieldPath = Paths<ThemeSettings>;

function withoutDefaults(schema: z.core.$ZodType): z.ZodType {
  if (schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault) {
    return withoutDefaults(schema.unwrap()).optional();
  }
  if (!(schema instanceof z.ZodObject)) return schema as z.ZodType;
  const fields = Object.entries(schema.shape).map(([key, field]) => [key, withoutDefaults(field)]);
  return schema.extend(Object.fromEntries(fields));
}

/** Validates and normalises as `settingsSchema` does, but leaves unset fields unset. */
export const documentSchema = withoutDefaults(settingsSchema) as z.ZodType<
  ThemeDocument,
  ThemeDocument
>;

export function parseDocument(input: unknown): ThemeDocument {
  return { formatVersion: FORMAT_VERSION, ...parseInput(documentSchema, input) };
}

/** Wording has no defaults and was checked when it was saved, so it is not parsed again. */
export function withDefaults({ wording = {}, ...document }: ThemeDocument): ThemeSettings {
  return { ...parseInput(settingsSchema, document), wording };
}
