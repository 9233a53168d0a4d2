import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { unpublishedThemes } from "./unpublished-themes";

export interface ThemeSummary {
  name: string;
  /** 0 until the first publish. */
  liveVersion: number;
  hasUnpublishedChanges: boolean;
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
      id: true,
      name: true,
      liveVersion: true,
      createdAt: true,
      domains: { select: { hostname: true } },
    },
    orderBy: { id: "asc" },
  });
  const unpublished = await unpublishedThemes(themes.map(({ id }) => id));
  return themes.map(({ id, ...theme }) => ({
    ...theme,
    hasUnpublishedChanges: unpublished.has(id),
    domains: theme.domains.map(({ hostname }) => hostname),
  }));
}
