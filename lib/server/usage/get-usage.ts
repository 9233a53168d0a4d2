import { parsePeriod, type Period } from "@/lib/schemas/usage";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { LISTED_NAMES } from "./get-partner-usage";
import { type PresetUse, presetsInUse } from "./presets-in-use";
import { viewsByDay, type ViewsByDay } from "./views-by-day";
import { viewCounter } from "./view-counter";

export interface Usage extends ViewsByDay {
  partners: { slug: string; name: string; externalId: string | null; views: number }[];
  presets: PresetUse[];
}

/** The whole installation's page views over a period, and the presets that are in use now. */
export async function getUsage(actor: Actor, query: unknown = {}): Promise<Usage> {
  requireAdmin(actor, "read");
  const period = parsePeriod(query);
  await viewCounter().flush();
  const [totals, partners, presets] = await Promise.all([
    viewsByDay(period),
    busiestPartners(period),
    presetsInUse(),
  ]);
  return { ...totals, partners, presets };
}

function busiestPartners({ from, to }: Period): Promise<Usage["partners"]> {
  return db().$queryRaw`
    SELECT slug, name, "externalId", views FROM "Partner" JOIN (
      SELECT "partnerId" AS id, sum(views)::float8 AS views FROM "DailyViews"
      WHERE day BETWEEN ${from}::text::date AND ${to}::text::date GROUP BY "partnerId"
    ) sums USING (id)
    ORDER BY views DESC, slug LIMIT ${LISTED_NAMES}`;
}
