import { DEFAULT_THEME } from "@/lib/routing/site";
import { db } from "@/lib/server/infra/database";
import type { ThemeDocument } from "@/lib/theme/document";
import { presetMatcher } from "@/lib/theme/match-preset";

export interface PresetUse {
  /** Both are null for the themes that are like no preset. */
  slug: string | null;
  name: string | null;
  themes: number;
}

/** How many of the themes that visitors can see are in each preset's style, the most used first. */
export async function presetsInUse(): Promise<PresetUse[]> {
  const rows = await db().preset.findMany({
    orderBy: [{ isDefault: "desc" }, { createdAt: "asc" }],
  });
  const presets = rows.map(({ slug, name, document }) => ({
    document: document as ThemeDocument,
    use: { slug, name, themes: 0 },
  }));
  const own = { slug: null, name: null, themes: 0 };
  const match = presetMatcher(presets);
  for (const { style, themes } of await liveStyles()) (match(style)?.use ?? own).themes += themes;
  return [...presets.map(({ use }) => use).sort((a, b) => b.themes - a.themes), own];
}

/** A brand colour is left out unless a preset has it, or nearly every theme would be its own row. */
function liveStyles(): Promise<{ style: ThemeDocument; themes: number }[]> {
  return db().$queryRaw`
    SELECT count(*)::int AS themes, jsonb_strip_nulls(jsonb_build_object(
      'typography', (v.document -> 'typography') - 'uploads' - 'stylesheetUrl',
      'shape', v.document -> 'shape',
      'layout', v.document -> 'layout',
      'seeds', jsonb_build_object('primary', CASE
        WHEN v.document #>> '{seeds,primary}' IN (SELECT document #>> '{seeds,primary}' FROM "Preset")
        THEN v.document #>> '{seeds,primary}' END)
    )) AS style
    FROM "Theme" t
    JOIN "Partner" p ON p.id = t."partnerId" AND p."suspendedAt" IS NULL
    JOIN "ThemeVersion" v ON v."themeId" = t.id AND v.number = t."liveVersion"
    WHERE t.name = ${DEFAULT_THEME}
      OR t.id IN (SELECT "themeId" FROM "Domain" WHERE "verifiedName" IS NOT NULL)
    GROUP BY style`;
}
