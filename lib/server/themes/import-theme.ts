import { z } from "zod";
import type { LockedField } from "@/lib/plans/locked-fields";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import { type ContrastFix, suggestFixes } from "@/lib/theme/audit";
import { type FieldPath, type ThemeDocument, withDefaults } from "@/lib/theme/document";
import { assetsOf } from "@/lib/theme/document/assets";
import { takeFields, valueAt, withFields } from "@/lib/theme/document/edit";
import { color } from "@/lib/theme/document/fields";
import { foreignIdentity, mergeForeign, replaceWithOwn } from "@/lib/theme/document/merge-import";
import { fontWarnings } from "@/lib/theme/font-warnings";
import type { ImportFormat } from "@/lib/theme/formats";
import type { Draft } from "./get-draft";
import { findLockedFields } from "./locked-fields";
import { requireTheme, type ThemeRef } from "./require-theme";
import { editDraft } from "./save-draft";

export interface ImportReport extends Draft {
  format: ImportFormat;
  /** The file's variables or tokens that had no effect. */
  unused: string[];
  /** Fields that were left out because they name a file that this partner has not uploaded. */
  missingFiles: string[];
  /** Fields that were left out because the partner's plan locks them. */
  locked: LockedField[];
  /** What would make the imported colours readable. The draft cannot be published without. */
  fixes: ContrastFix[];
  /** The fixes that were applied. */
  fixed: ContrastFix[];
  /** Fields that stayed as they were, with what the file has for them. */
  kept: { path: FieldPath; value?: unknown }[];
  /** About fonts that will not load. */
  warnings: string[];
}

const flag = z.stringbool("Give true or false.").optional();

/** As a query string gives them. */
export const importOptionsSchema = z.object({
  primary: color.optional().describe("The brand colour, such as one of a refusal's `candidates`."),
  fix: flag.describe("With `true`, colours that are hard to read move to the nearest that pass."),
  keepIdentity: flag.describe(
    "With `true`, another partner's document leaves this one's name, links and wording.",
  ),
});

/** Reads a theme file into the draft. */
export async function importThemeFile(
  actor: Actor,
  ref: ThemeRef,
  bytes: Uint8Array,
  expectedRevision?: number,
  { primary, fix, keepIdentity }: z.output<typeof importOptionsSchema> = {},
): Promise<ImportReport> {
  const theme = await requireTheme(actor, ref, "editor");
  const { partnerId } = theme;
  const { document, format, unused } = await runInPool(partnerId, "importTheme", bytes, primary);
  const missingFiles = await findMissing(partnerId, document);
  // Without the fonts that are missing, which would be left out on any plan.
  const usable = replaceWithOwn({}, document, missingFiles);
  const locked = await findLockedFields(db(), theme, usable);
  const isOwn = format === "json";

  let kept: FieldPath[] = [];
  let fixed: ContrastFix[] = [];
  const edit = (current: ThemeDocument): ThemeDocument => {
    const merged = isOwn
      ? replaceWithOwn(current, document, missingFiles)
      : mergeForeign(current, document);
    if (isOwn && keepIdentity) kept = foreignIdentity(current, document);
    if (fix) fixed = suggestFixes(merged);
    const repairs = Object.fromEntries(fixed.map(({ path, hex }) => [path, hex]));
    const staying = [...kept, ...locked.map(({ path }) => path)];
    return withFields(takeFields(merged, current, staying), repairs);
  };
  const draft = await editDraft(actor, ref, edit, expectedRevision);
  return {
    ...draft,
    format,
    unused,
    missingFiles,
    locked,
    fixes: suggestFixes(draft.document),
    fixed,
    kept: kept.map((path) => ({ path, value: valueAt(document, path) })),
    warnings: fontWarnings(withDefaults(draft.document).typography),
  };
}

async function findMissing(partnerId: string, document: ThemeDocument): Promise<string[]> {
  const named = assetsOf(document);
  const found = await db().asset.findMany({
    where: { partnerId, name: { in: named.map(({ name }) => name) } },
    select: { name: true },
  });
  const missing = named.filter(({ name }) => !found.some((asset) => asset.name === name));
  return missing.map(({ path }) => path);
}
