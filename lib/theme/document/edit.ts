import { FIELDS } from "./field-list";
import type { FieldPath, ThemeDocument } from "./index";
import { isRecord } from "./merge-patch";

/** Values by field. Undefined unsets one. */
export type FieldValues = Partial<Record<FieldPath, unknown>>;

/** Split once, because each step of a colour drag looks at every field. */
const KEYS = new Map(FIELDS.map(({ path }) => [path, path.split(".")]));

export function valueAt(document: unknown, path: FieldPath): unknown {
  const keys = KEYS.get(path) ?? [path];
  return keys.reduce((at, key) => (isRecord(at) ? at[key] : undefined), document);
}

function withValue(group: unknown, [key = "", ...rest]: string[], value: unknown): object {
  const { [key]: old, ...others } = isRecord(group) ? group : {};
  const next = rest.length > 0 ? withValue(old, rest, value) : value;
  const isEmpty = next === undefined || (isRecord(next) && Object.keys(next).length === 0);
  return isEmpty ? others : { ...others, [key]: next };
}

/** A copy with these fields set or unset. A group that this empties is left out. */
export function withFields(document: ThemeDocument, values: FieldValues): ThemeDocument {
  return Object.entries(values).reduce<ThemeDocument>(
    (edited, [path, value]) => withValue(edited, path.split("."), value),
    document,
  );
}

/** A copy in which `paths` are as they are in `source`. */
export function takeFields(
  document: ThemeDocument,
  source: ThemeDocument,
  paths: readonly FieldPath[],
): ThemeDocument {
  return withFields(document, Object.fromEntries(paths.map((at) => [at, valueAt(source, at)])));
}

/** Blind to the order of keys, which PostgreSQL does not keep. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const [ours, theirs] = [Object.entries(a), new Map(Object.entries(b))];
  return (
    ours.length === theirs.size && ours.every(([key, value]) => isSameValue(value, theirs.get(key)))
  );
}

export function changedFields(before: ThemeDocument, after: ThemeDocument): FieldPath[] {
  const paths = FIELDS.map(({ path }) => path);
  return paths.filter((path) => !isSameValue(valueAt(before, path), valueAt(after, path)));
}

export function isSameDocument(a: ThemeDocument, b: ThemeDocument): boolean {
  return a === b || changedFields(a, b).length === 0;
}

/** Two people's edits of `base` together. Where both changed a field, `mine` has it. */
export function combine(
  base: ThemeDocument,
  mine: ThemeDocument,
  theirs: ThemeDocument,
): ThemeDocument {
  return takeFields(theirs, mine, changedFields(base, mine));
}
