import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import { type ContrastFix, suggestFixes } from "@/lib/theme/audit";
import type { ThemeDocument } from "@/lib/theme/document";
import { assetsOf } from "@/lib/theme/document/assets";
import { mergeForeign, replaceWithOwn } from "@/lib/theme/document/merge-import";
import type { ImportFormat } from "@/lib/theme/formats";
import type { Draft } from "./get-draft";
import { requireTheme, type ThemeRef } from "./require-theme";
import { editDraft } from "./save-draft";

export interface ImportReport extends Draft {
  format: ImportFormat;
  /** The file's variables or tokens that had no effect. */
  unused: string[];
  /** Fields that were left out because they name a file that this partner has not uploaded. */
  missingFiles: string[];
  /** What would make the imported colours readable. The draft cannot be published without. */
  fixes: ContrastFix[];
}

/** Reads a theme file into the draft. */
export async function importThemeFile(
  actor: Actor,
  ref: ThemeRef,
  bytes: Uint8Array,
  expectedRevision?: number,
): Promise<ImportReport> {
  const { partnerId } = await requireTheme(actor, ref, "editor");
  const { document, format, unused } = await runInPool(partnerId, "importTheme", bytes);
  const missingFiles = await findMissing(partnerId, document);
  const edit = (current: ThemeDocument): ThemeDocument =>
    format === "json"
      ? replaceWithOwn(current, document, missingFiles)
      : mergeForeign(current, document);
  const draft = await editDraft(actor, ref, edit, expectedRevision);
  return { ...draft, format, unused, missingFiles, fixes: suggestFixes(draft.document) };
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
