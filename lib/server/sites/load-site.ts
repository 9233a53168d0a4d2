import type { SiteAddress } from "@/lib/routing/host";
import { type ModeRule, parseMode } from "@/lib/routing/mode";
import { DEFAULT_THEME, type Site } from "@/lib/routing/site";
import { db } from "@/lib/server/infra/database";
import { withDefaults } from "@/lib/theme/document";

interface PageRow {
  slug: string;
  formerSlugs: string[];
  membersOnly: boolean;
  mode: string | null;
  modeForced: boolean;
}

interface Row {
  partnerId: string;
  partner: Site["partner"];
  themeId: string;
  revision: number;
  mode: Partial<ModeRule> | null;
  language: string | null;
  pages: PageRow[] | null;
  redirectTo: string | null;
}

/** One statement, so that the revision and what it stands for come from the same moment. */
export async function loadSite(address: SiteAddress): Promise<Site | undefined> {
  const slug = "slug" in address ? address.slug : null;
  const domain = "domain" in address ? address.domain : null;
  const [row] = await db().$queryRaw<Row[]>`
    WITH found AS (
      SELECT id AS "partnerId", NULL::uuid AS "themeId", false AS "isAlias"
        FROM "Partner" WHERE slug = ${slug}
      UNION ALL
      SELECT "partnerId", "themeId", NOT "isPrimary" AND "themeId" IS NULL
        FROM "Domain" WHERE "verifiedName" = ${domain}
    )
    SELECT p.id AS "partnerId", t.id AS "themeId", p.revision, v.document -> 'mode' AS mode,
      json_build_object('slug', p.slug, 'name', p.name, 'externalId', p."externalId") AS partner,
      v.document ->> 'language' AS language,
      (SELECT json_agg(page) FROM (
        SELECT slug, "formerSlugs", "membersOnly", mode, "modeForced"
          FROM "Page" WHERE "partnerId" = p.id AND published
      ) page) AS pages,
      (SELECT "verifiedName" FROM "Domain"
        WHERE found."isAlias" AND "partnerId" = p.id AND "isPrimary" LIMIT 1) AS "redirectTo"
    FROM found
    JOIN "Partner" p ON p.id = found."partnerId" AND p."suspendedAt" IS NULL
    JOIN "Theme" t ON t."partnerId" = p.id
      AND (t.id = found."themeId" OR (found."themeId" IS NULL AND t.name = ${DEFAULT_THEME}))
    JOIN "ThemeVersion" v ON v."themeId" = t.id AND v.number = t."liveVersion"`;
  return row && toSite(row);
}

function toSite({ mode, language, pages, redirectTo, ...ids }: Row): Site {
  const rules = (pages ?? []).map(({ slug, membersOnly, ...page }) => {
    const chosen = parseMode(page.mode);
    const mode = chosen && { default: chosen, forced: page.modeForced };
    return [slug, { membersOnly, mode }] as const;
  });
  const moves = (pages ?? []).flatMap(({ slug, formerSlugs }) =>
    formerSlugs.map((former) => [former, slug] as const),
  );
  return {
    ...ids,
    mode: withDefaults({ mode: mode ?? {} }).mode,
    language: language ?? undefined,
    pages: new Map(rules),
    movedPages: new Map(moves),
    redirectTo: redirectTo ?? undefined,
  };
}
