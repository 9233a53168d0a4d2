import type { Transaction } from "@/lib/server/infra/database";

export type AssetUse = "live" | "scheduled" | "draft" | "history" | "content";

const ANY_NAME = "[0-9a-f]{32}(?:-[0-9]+x[0-9]+)?[.](?:png|jpg|webp|woff2)";

/**
 * What names each of a partner's assets. It searches the text, so beside the fields of `assetsOf`
 * it finds an address in custom CSS or a page. One statement, so that it sees one moment.
 * Only stored files are listed, since the text can hold any number of made-up names.
 */
export async function assetUses(
  tx: Transaction,
  partnerId: string,
): Promise<Map<string, AssetUse[]>> {
  const rows = await tx.$queryRaw<{ name: string; uses: AssetUse[] }[]>`
    WITH themes AS (SELECT * FROM "Theme" WHERE "partnerId" = ${partnerId}::uuid),
    sources (use, body) AS (
      SELECT 'draft', draft::text FROM themes
      UNION SELECT CASE WHEN number = "liveVersion" THEN 'live' ELSE 'history' END, document::text
        FROM themes JOIN "ThemeVersion" ON "themeId" = themes.id
      UNION SELECT 'scheduled', document::text
        FROM themes JOIN "ScheduledPublish" ON "themeId" = themes.id
      UNION SELECT 'content', item::text FROM "Item" item WHERE "partnerId" = ${partnerId}::uuid
      UNION SELECT 'content', body FROM "Page" WHERE "partnerId" = ${partnerId}::uuid
      UNION SELECT 'content', home::text FROM "Partner" WHERE id = ${partnerId}::uuid
    )
    SELECT found[1] AS name, array_agg(DISTINCT use) AS uses
    FROM sources, regexp_matches(body, ${ANY_NAME}, 'g') AS found
    WHERE found[1] IN (SELECT name FROM "Asset" WHERE "partnerId" = ${partnerId}::uuid)
    GROUP BY 1`;
  return new Map(rows.map(({ name, uses }) => [name, uses]));
}
