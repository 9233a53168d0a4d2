import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";

/** The names of the themes that a partner's domain can serve, oldest first. */
export async function themeChoices(actor: Actor, slug: string): Promise<string[]> {
  const { id: partnerId } = await requirePartner(actor, slug, "viewer");
  const themes = await db().theme.findMany({
    where: { partnerId },
    select: { name: true },
    orderBy: { id: "asc" },
  });
  return themes.map(({ name }) => name);
}
