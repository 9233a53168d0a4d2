import { db } from "@/lib/server/infra/database";
import { hasUnpublishedChanges } from "@/lib/theme/diff";
import type { ThemeDocument } from "@/lib/theme/document";

/** Those of these themes whose draft has unpublished changes, by id and in one query. */
export async function unpublishedThemes(themeIds: string[]): Promise<Set<string>> {
  const edited = await db().$queryRaw<{ id: string; draft: ThemeDocument; live: ThemeDocument }[]>`
    SELECT t.id, t.draft, v.document AS live
    FROM "Theme" t JOIN "ThemeVersion" v ON v."themeId" = t.id AND v.number = t."liveVersion"
    WHERE t.id = ANY(${themeIds}::uuid[]) AND t.draft <> v.document`;
  return new Set(
    edited.filter(({ draft, live }) => hasUnpublishedChanges(draft, live)).map(({ id }) => id),
  );
}
