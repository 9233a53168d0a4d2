import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";

export interface ThemeSummary {
  name: string;
  /** 0 until the first publish. */
  liveVersion: number;
  /** The domains that chose this theme. All others serve `default`. */
  domains: string[];
  createdAt: Date;
}

/** All of a partner's themes, oldest first, which puts `default` on top. */
export async function listThemes(actor: Actor, slug: string): Promise<ThemeSummary[]> {
  const { id: partnerId } = await requirePartner(actor, slug, "viewer");
  const themes = await db().theme.findMany({
    where: { partnerId },
    select: {
      name: true,
      liveVersion: true,
      createdAt: true,
      domains: { select: { hostname: true } },
    },
    orderBy: { id: "asc" },
  });
  return themes.map((theme) => ({
    ...theme,
    domains: theme.domains.map(({ hostname }) => hostname),
  }));
}
