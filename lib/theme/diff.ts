import { type ThemeDocument, withDefaults } from "./document";
import { isSameValue, valueAt } from "./document/edit";
import { FIELDS } from "./document/field-list";
import { isRecord } from "./document/merge-patch";
import { SCHEMES } from "./roles";
import type { ThemeTokens } from "./tokens";

export interface FieldChange {
  path: string;
  /** Undefined where the field is unset. */
  before: unknown;
  after: unknown;
}

interface Side {
  document: ThemeDocument;
  tokens: ThemeTokens;
}

/** What the editor works from, and no visitor sees. */
const WORKING_FILES = ["brand.paletteSource", "brand.logoSource"];

/** A field that was changed and then put back to its default is no change. */
export function hasUnpublishedChanges(draft: ThemeDocument, live: ThemeDocument): boolean {
  return FIELDS.some(
    ({ path, fallback = "" }) =>
      !WORKING_FILES.includes(path) &&
      !isSameValue(valueAt(draft, path) ?? fallback, valueAt(live, path) ?? fallback),
  );
}

function changesIn(before: unknown, after: unknown, path: string[]): FieldChange[] {
  if (!isRecord(before) || !isRecord(after)) {
    return isSameValue(before ?? "", after ?? "") ? [] : [{ path: path.join("."), before, after }];
  }
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
  return [...keys].flatMap((key) => changesIn(before[key], after[key], [...path, key]));
}

/**
 * The fields that differ, with defaults filled in. If the colours differ though nobody changed one,
 * a newer engine derived them, and those roles are listed as `derived.<mode>.<role>`.
 */
export function diffLooks(before: Side, after: Side): FieldChange[] {
  const fields = changesIn(withDefaults(before.document), withDefaults(after.document), []).filter(
    ({ path }) => !WORKING_FILES.includes(path),
  );
  if (fields.some(({ path }) => /^(seeds|overrides)\./.test(path))) return fields;
  const derived = SCHEMES.flatMap((scheme) =>
    changesIn(before.tokens.colors[scheme], after.tokens.colors[scheme], ["derived", scheme]),
  );
  return [...fields, ...derived];
}
