import { changedFields, takeFields, valueAt, withFields } from "./edit";
import { FIELDS, fieldsOf } from "./field-list";
import type { FieldPath, ThemeDocument } from "./index";
import { mergePatch } from "./merge-patch";

const PICTURES = FIELDS.filter(({ kind }) => kind === "image").map(({ path }) => path);

/** What says who a partner is, and not how it looks. */
const IDENTITY = fieldsOf(
  "brand.name",
  "brand.tagline",
  "links",
  "email.senderName",
  "email.footerText",
  "email.replyTo",
  "seo",
).map(({ path }) => path);

/** Where a file would give the draft another's identity. A file under the draft's own name has none. */
export function foreignIdentity(current: ThemeDocument, imported: ThemeDocument): FieldPath[] {
  const name = imported.brand?.name;
  if (name !== undefined && name === current.brand?.name) return [];
  const changed = changedFields(current, imported);
  return IDENTITY.filter((path) => changed.includes(path) && (path !== "brand.name" || name));
}

/**
 * Another tool's file changes only what it gives. Its colours replace ours whole, since its
 * overrides were worked out against its own seeds.
 */
export function mergeForeign(current: ThemeDocument, imported: ThemeDocument): ThemeDocument {
  const { seeds, overrides, ...rest } = current;
  return mergePatch(rest, imported) as ThemeDocument;
}

/**
 * Our own file is a whole theme. Without a name or a logo that can be used here it takes the
 * draft's; `missing` are the paths, as `assetsOf` gives them, of files that are not here.
 */
export function replaceWithOwn(
  current: ThemeDocument,
  imported: ThemeDocument,
  missing: readonly string[],
): ThemeDocument {
  const hasLogo = imported.brand?.logo !== undefined && !missing.includes("brand.logo");
  const borrowed = PICTURES.filter(
    (path) => missing.includes(path) || (!hasLogo && valueAt(imported, path) === undefined),
  );
  return withFields(takeFields(imported, current, borrowed), {
    "brand.name": imported.brand?.name ?? current.brand?.name,
    "typography.uploads": imported.typography?.uploads?.filter(
      (_font, index) => !missing.includes(`typography.uploads.${index}.file`),
    ),
  });
}
