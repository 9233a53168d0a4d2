import type { Portal } from "@/lib/portal/portal";
import { DEFAULT_THEME } from "@/lib/routing/site";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { loadPortal } from "@/lib/server/portal/load-portal";
import { requireTheme } from "@/lib/server/themes/require-theme";

/** The portal as visitors get it now on the default theme, for the studio to show. */
export async function livePortal(actor: Actor, slug: string): Promise<Portal> {
  const { revision } = await requirePartner(actor, slug, "viewer");
  const theme = await requireTheme(actor, { partner: slug, theme: DEFAULT_THEME }, "viewer");
  const visitor = {
    mode: "system",
    isModeForced: false,
    isSignedIn: false,
    mount: "host",
  } as const;
  return loadPortal({ themeId: theme.id, revision, ...visitor });
}
