import type { Portal } from "@/lib/portal/portal";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { portalHome } from "@/lib/server/sites/portal-url";
import { getDraft } from "@/lib/server/themes/get-draft";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { withDefaults } from "@/lib/theme/document";
import { resolveTheme } from "@/lib/theme/resolve";
import { compileCustomCss } from "@/lib/server/custom-css/compile";
import { loadContent } from "./load-content";

/** The portal as it would be if the draft were published, with its files on the studio's host. */
export async function draftPortal(actor: Actor, ref: ThemeRef): Promise<Portal> {
  const { id, slug, name, home } = await requirePartner(actor, ref.partner, "viewer");
  const { document } = await getDraft(actor, ref);
  const settings = withDefaults(document);
  return {
    partner: { id, slug, name },
    settings,
    tokens: resolveTheme(document),
    customCss: compileCustomCss(settings.customCss),
    content: await loadContent({ id, home }),
    mode: "light",
    isModeForced: settings.mode.forced,
    isSignedIn: false,
    base: { prefix: `/preview/${slug}`, query: "" },
    canonical: portalHome(slug),
  };
}
