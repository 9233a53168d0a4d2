import { partnerScope } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { DEFAULT_THEME } from "@/lib/server/themes/require-theme";
import type { SchemeColors } from "@/lib/theme/tokens";
import { describePartner, type PartnerSummary } from "./describe-partner";

const PAGE_SIZE = 50;

export interface ListedPartner extends PartnerSummary {
  colors: Pick<SchemeColors, "primary" | "textOnPrimary">;
}

/** A page of the partners that the actor can see, by slug, starting after `after`. */
export async function listPartners(
  actor: Actor,
  after = "",
): Promise<{ partners: ListedPartner[]; next?: string }> {
  const rows = await db().partner.findMany({
    where: { slug: { gt: after.replace(/[^a-z\d-]/g, "") }, AND: partnerScope(actor) },
    orderBy: { slug: "asc" },
    take: PAGE_SIZE + 1,
  });
  const page = rows.slice(0, PAGE_SIZE);
  const looks = await db().$queryRaw<{ partnerId: string; colors: SchemeColors }[]>`
    SELECT t."partnerId", v.tokens -> 'colors' -> 'light' AS colors
    FROM "Theme" t JOIN "ThemeVersion" v ON v."themeId" = t.id AND v.number = t."liveVersion"
    WHERE t.name = ${DEFAULT_THEME} AND t."partnerId" = ANY(${page.map(({ id }) => id)}::uuid[])`;
  const partners = page.flatMap((partner) => {
    const colors = looks.find(({ partnerId }) => partnerId === partner.id)?.colors;
    return colors ? [{ ...describePartner(partner), colors }] : [];
  });
  return { partners, next: rows.length > PAGE_SIZE ? page.at(-1)?.slug : undefined };
}
