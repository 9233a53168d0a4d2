import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { type ThemeDocument, type ThemeSettings, withDefaults } from "@/lib/theme/document";

export interface Palette {
  id: string;
  name: string;
  seeds: ThemeSettings["seeds"];
}

/** Oldest first. */
export async function listPalettes(actor: Actor, slug: string): Promise<Palette[]> {
  const partner = await requirePartner(actor, slug, "viewer");
  const rows = await db().savedPalette.findMany({
    where: { partnerId: partner.id },
    orderBy: { id: "asc" },
  });
  // One that an earlier release saved lacks the newer settings.
  return rows.map(({ id, name, seeds }) => ({
    id,
    name,
    seeds: withDefaults({ seeds } as ThemeDocument).seeds,
  }));
}
