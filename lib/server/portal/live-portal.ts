import type { Portal } from "@/lib/portal/portal";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { DEFAULT_THEME, requireTheme } from "@/lib/server/themes/require-theme";
import { loadPortal } from "./load-portal";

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
