import { DEFAULT_THEME } from "@/lib/routing/site";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { mainDomain, portalUrl } from "@/lib/server/sites/portal-url";
import { requireTheme, type ThemeRef } from "./require-theme";

/** Where visitors see a theme. Null for one that no domain has chosen. */
export async function liveUrl(actor: Actor, ref: ThemeRef): Promise<string | null> {
  const { id: partnerId, slug } = await requirePartner(actor, ref.partner, "viewer");
  const theme = await requireTheme(actor, ref, "viewer");
  const verified = await db().domain.findMany({
    where: { partnerId, verifiedName: { not: null } },
  });
  const domain = mainDomain(theme, verified);
  return domain || theme.name === DEFAULT_THEME ? portalUrl(slug, domain) : null;
}
