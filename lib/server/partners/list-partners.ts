import { z } from "zod";
import { normalizeHost } from "@/lib/routing/host";
import { DEFAULT_THEME } from "@/lib/routing/site";
import { lookupName, partnerScope } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import type { Prisma } from "@/lib/server/infra/generated/client";
import { paginate } from "@/lib/server/infra/paginate";
import { settings } from "@/lib/server/infra/settings";
import { unpublishedThemes } from "@/lib/server/themes/unpublished-themes";
import type { SchemeColors } from "@/lib/theme/tokens";
import { containing, type ListQuery, listQuerySchema, type Paged } from "@/lib/validation/listing";
import { describePartner, type PartnerSummary } from "./describe-partner";

const PAGE_SIZE = 50;

const querySchema = listQuerySchema.extend({
  status: z.enum(["live", "suspended"]).optional().catch(undefined),
  externalId: z.string().optional().catch(undefined),
  plan: z.string().transform(lookupName).optional().catch(undefined),
});

const STATUS = { live: { suspendedAt: null }, suspended: { suspendedAt: { not: null } } };

/** With the state of its default theme. */
export interface ListedPartner extends PartnerSummary {
  colors: Pick<SchemeColors, "primary" | "textOnPrimary">;
  hasMark: boolean;
  hasUnpublishedChanges: boolean;
}

interface LiveLook {
  partnerId: string;
  themeId: string;
  colors: SchemeColors;
  hasMark: boolean;
}

/** The partners that the actor can see, by slug, narrowed by what `querySchema` reads. */
export async function listPartners(
  actor: Actor,
  query: ListQuery = {},
): Promise<Paged<ListedPartner>> {
  const { search, status, page, cursor, limit = PAGE_SIZE, ...exactly } = querySchema.parse(query);
  const where = {
    slug: { gt: cursor },
    externalId: exactly.externalId,
    planSlug: exactly.plan,
    AND: [partnerScope(actor), status ? STATUS[status] : {}, search ? matching(search) : {}],
  };
  const { items: rows, ...list } = await paginate(
    { limit, page },
    {
      total: await db().partner.count({ where }),
      read: (range) => db().partner.findMany({ where, orderBy: { slug: "asc" }, ...range }),
      cursorOf: ({ slug }) => slug,
    },
  );
  const looks = await db().$queryRaw<LiveLook[]>`
    SELECT t."partnerId", v."themeId", v.tokens -> 'colors' -> 'light' AS colors,
      v.document -> 'brand' ->> 'mark' IS NOT NULL AS "hasMark"
    FROM "Theme" t JOIN "ThemeVersion" v ON v."themeId" = t.id AND v.number = t."liveVersion"
    WHERE t.name = ${DEFAULT_THEME} AND t."partnerId" = ANY(${rows.map(({ id }) => id)}::uuid[])`;
  const unpublished = await unpublishedThemes(looks.map(({ themeId }) => themeId));
  const items = rows.flatMap((partner) => {
    const look = looks.find(({ partnerId }) => partnerId === partner.id);
    if (!look) return [];
    const { primary, textOnPrimary } = look.colors;
    return {
      ...describePartner(partner),
      colors: { primary, textOnPrimary },
      hasMark: look.hasMark,
      hasUnpublishedChanges: unpublished.has(look.themeId),
    };
  });
  return { ...list, items };
}

/** Part of a name, a slug or a domain; or a whole external id or URL, as pasted from a ticket. */
function matching(search: string): Prisma.PartnerWhereInput {
  const host = normalizeHost(search.replace(/^https?:\/\//i, "").split("/")[0] ?? "") ?? search;
  return {
    OR: [
      { name: containing(search) },
      { externalId: search },
      { slug: containing(host.replace(`.${settings().PARTNER_DOMAIN}`, "")) },
      { domains: { some: { hostname: containing(host) } } },
    ],
  };
}
