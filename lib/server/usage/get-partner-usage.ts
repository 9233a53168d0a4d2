import type { Mode } from "@/lib/routing/mode";
import { addDays, parsePeriod, type Period } from "@/lib/schemas/usage";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { Prisma } from "@/lib/server/infra/generated/client";
import { viewsByDay, type ViewsByDay } from "./views-by-day";
import { viewCounter } from "./view-counter";

export const LISTED_NAMES = 100;
export const LISTED_PUBLISHES = 1000;

export interface Publish {
  theme: string;
  version: number;
  publishedAt: Date;
}

export interface PartnerUsage extends ViewsByDay {
  pages: { page: string; views: number }[];
  /** A theme that has been deleted has no name. */
  themes: { theme: string | null; views: number }[];
  modes: { mode: Mode; views: number }[];
  publishes: Publish[];
}

/** A partner's page views over a period, with what it published meanwhile. */
export async function getPartnerUsage(
  actor: Actor,
  slug: string,
  query: unknown = {},
): Promise<PartnerUsage> {
  const { id: partnerId } = await requirePartner(actor, slug, "viewer");
  const period = parsePeriod(query);
  // Whoever has just opened their portal expects to find that view here.
  await viewCounter().flush();

  const [totals, pages, themes, modes, publishes, names] = await Promise.all([
    viewsByDay(period, partnerId),
    busiest("page", partnerId, period),
    busiest("themeId", partnerId, period),
    busiest<Mode>("mode", partnerId, period),
    listPublishes(partnerId, period),
    db().theme.findMany({ where: { partnerId }, select: { id: true, name: true } }),
  ]);
  return {
    ...totals,
    pages: pages.map(({ value, views }) => ({ page: value, views })),
    themes: themes.map(({ value, views }) => ({
      theme: names.find(({ id }) => id === value)?.name ?? null,
      views,
    })),
    modes: modes.map(({ value, views }) => ({ mode: value, views })),
    publishes,
  };
}

function busiest<Value = string>(
  column: "page" | "themeId" | "mode",
  partnerId: string,
  { from, to }: Period,
): Promise<{ value: Value; views: number }[]> {
  return db().$queryRaw`
    SELECT ${Prisma.raw(`"${column}"`)} AS value, sum(views)::float8 AS views FROM "DailyViews"
    WHERE "partnerId" = ${partnerId}::uuid AND day BETWEEN ${from}::text::date AND ${to}::text::date
    GROUP BY value ORDER BY 2 DESC, value LIMIT ${LISTED_NAMES}`;
}

async function listPublishes(partnerId: string, { from, to }: Period): Promise<Publish[]> {
  const versions = await db().themeVersion.findMany({
    where: {
      theme: { partnerId },
      number: { gt: 0 },
      publishedAt: { gte: new Date(from), lt: new Date(addDays(to, 1)) },
    },
    select: { number: true, publishedAt: true, theme: { select: { name: true } } },
    orderBy: [{ publishedAt: "desc" }, { number: "desc" }],
    take: LISTED_PUBLISHES,
  });
  return versions
    .map(({ theme, number, publishedAt }) => ({ theme: theme.name, version: number, publishedAt }))
    .reverse();
}
