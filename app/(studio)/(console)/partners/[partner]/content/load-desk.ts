import type { Desk } from "@/components/studio/content/desk";
import { translator } from "@/lib/i18n/translator";
import { articleWords } from "@/lib/portal/article-words";
import type { Portal } from "@/lib/portal/portal";
import { requirePartner, roleAllows } from "@/lib/server/auth/access";
import { livePortal } from "@/lib/server/previews/live-portal";
import { loadAsUser } from "@/lib/server/web/page";

export function loadDesk(slug: string): Promise<{ desk: Desk; portal: Portal }> {
  return loadAsUser(async (actor) => {
    const partner = await requirePartner(actor, slug, "viewer");
    const portal = await livePortal(actor, slug);
    const desk = {
      partner: partner.slug,
      canEdit: roleAllows(partner.role, "editor"),
      draftsKey: `unsaved ${actor.id} ${partner.id}`,
      language: portal.settings.language,
      words: articleWords(translator(portal)),
    };
    return { desk, portal };
  });
}
