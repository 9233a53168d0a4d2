import type { Portal } from "@/lib/portal/portal";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { loadContent } from "@/lib/server/content/load-content";
import { portalHome } from "@/lib/server/sites/portal-url";
import { draftCss } from "@/lib/server/themes/compiled-css";
import { requireTheme, type ThemeRef } from "@/lib/server/themes/require-theme";
import { type ThemeDocument, withDefaults } from "@/lib/theme/document";
import { resolveTheme } from "@/lib/theme/resolve";

/** The portal as it would be if the draft were published, with its files on the studio's host. */
export async function draftPortal(actor: Actor, ref: ThemeRef): Promise<Portal> {
  const { id, slug, name, home } = await requirePartner(actor, ref.partner, "viewer");
  const theme = await requireTheme(actor, ref, "viewer");
  const document = theme.draft as ThemeDocument;
  const settings = withDefaults(document);
  return {
    partner: { id, slug, name },
    settings,
    tokens: resolveTheme(document),
    customCss: (await draftCss(theme)).value ?? "",
    content: await loadContent({ id, home }),
    mode: "light",
    isModeForced: settings.mode.forced,
    isSignedIn: false,
    base: { prefix: `/preview/${slug}`, query: "" },
    canonical: portalHome(slug),
  };
}
