import { OTHER_PAGES } from "@/lib/routing/page-name";
import { advisoryLock } from "@/lib/server/infra/database";
import { runIdempotent } from "@/lib/server/infra/idempotency";
import { PAGES_A_DAY, type ViewCount } from "./tally";

const LARGEST_INT = 2 ** 31 - 1;

export interface Batch {
  id: string;
  counts: ViewCount[];
}

/** Adds a batch to the stored counts, once: a write that seemed to fail may have committed. */
export async function writeViews({ id, counts }: Batch): Promise<void> {
  await runIdempotent({ scope: "views", key: id, input: null }, async (tx) => {
    // Servers take turns, so that they cannot deadlock, or pass the limit on pages between them.
    await advisoryLock(tx, "views");
    return tx.$executeRaw`
      WITH given AS (
        SELECT * FROM json_to_recordset(${JSON.stringify(counts)}::text::json) AS counts (
          "partnerId" uuid, day date, "themeId" uuid, page text, mode text, "isApp" bool, views bigint)
      ), partners AS (
        SELECT id AS "partnerId" FROM "Partner"
        WHERE id IN (SELECT "partnerId" FROM given) FOR KEY SHARE
      ), stored AS (
        SELECT "partnerId", day, array_agg(DISTINCT page) AS pages FROM "DailyViews"
        WHERE ("partnerId", day) IN (SELECT "partnerId", day FROM given WHERE "isApp")
        GROUP BY "partnerId", day
      ), newcomers AS (
        SELECT "partnerId", day, page, coalesce(cardinality(pages), 0) + row_number()
          OVER (PARTITION BY "partnerId", day ORDER BY sum(views) DESC, page) AS place
        FROM given LEFT JOIN stored USING ("partnerId", day)
        WHERE "isApp" AND array_position(pages, page) IS NULL
        GROUP BY "partnerId", day, page, pages
      )
      INSERT INTO "DailyViews" AS old ("partnerId", day, "themeId", page, mode, views)
      SELECT "partnerId", day, "themeId",
        CASE WHEN "isApp" AND place > ${PAGES_A_DAY} THEN ${OTHER_PAGES} ELSE page END,
        mode, least(sum(views), ${LARGEST_INT})
      FROM given JOIN partners USING ("partnerId") LEFT JOIN newcomers USING ("partnerId", day, page)
      GROUP BY 1, 2, 3, 4, 5
      ON CONFLICT ("partnerId", day, "themeId", page, mode)
        DO UPDATE SET views = least(old.views::bigint + excluded.views, ${LARGEST_INT})`;
  });
}
