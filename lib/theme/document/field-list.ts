import { z } from "zod";
import { color, fontFamily, image } from "./fields";
import { type FieldPath, settingsSchema } from "./index";

export type FieldKind =
  | { kind: "color" | "image" | "font" | "flag" | "list" }
  | { kind: "text"; limit: number }
  | { kind: "size"; least: number; most: number }
  | { kind: "choice"; options: string[] };

export type FieldInfo = FieldKind & { path: FieldPath; description: string; fallback: unknown };

function unwrapped(schema: z.ZodType): z.ZodType {
  const isWrapper =
    schema instanceof z.ZodDefault ||
    schema instanceof z.ZodPrefault ||
    schema instanceof z.ZodOptional;
  return isWrapper ? unwrapped(schema.unwrap() as z.ZodType) : schema;
}

function kindOf(schema: z.ZodType, path: string): FieldKind {
  if (schema === color) return { kind: "color" };
  if (schema === image) return { kind: "image" };
  if (schema === fontFamily) return { kind: "font" };
  if (schema instanceof z.ZodBoolean) return { kind: "flag" };
  if (schema instanceof z.ZodArray) return { kind: "list" };
  if (schema instanceof z.ZodEnum) return { kind: "choice", options: schema.options.map(String) };
  if (schema instanceof z.ZodString) return { kind: "text", limit: schema.maxLength ?? Infinity };
  if (schema instanceof z.ZodPipe && schema.out instanceof z.ZodNumber) {
    return { kind: "size", least: Number(schema.out.minValue), most: Number(schema.out.maxValue) };
  }
  throw new Error(`${path} is of a kind that the editor has no control for.`);
}

function fieldsIn(group: z.ZodObject, prefix: string): FieldInfo[] {
  return Object.entries<z.ZodType>(group.shape).flatMap(([name, declared]) => {
    const schema = unwrapped(declared);
    if (schema instanceof z.ZodObject) return fieldsIn(schema, `${prefix}${name}.`);
    const path = (prefix + name) as FieldPath;
    const description = declared.description?.replaceAll("`", "") ?? "";
    return [{ ...kindOf(schema, path), path, description, fallback: declared.parse(undefined) }];
  });
}

/** Every field that a partner can set, read from the document's declaration. */
export const FIELDS: readonly FieldInfo[] = fieldsIn(
  settingsSchema.omit({ formatVersion: true }),
  "",
);

/** Whether a dotted path is `scope` or lies inside it. */
export function isWithin(path: string, scope: string): boolean {
  return path === scope || path.startsWith(`${scope}.`);
}

/** The fields that are, or are inside, any of `scopes`, in the order of those. */
export function fieldsOf(...scopes: string[]): FieldInfo[] {
  return scopes.flatMap((scope) => FIELDS.filter(({ path }) => isWithin(path, scope)));
}

/** The field that an issue belongs to: `links.social` for `links.social.2`. */
export function fieldAt(issuePath: string): FieldPath | undefined {
  return FIELDS.find(({ path }) => isWithin(issuePath, path))?.path;
}
