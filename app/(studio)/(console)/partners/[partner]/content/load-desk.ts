import type { Desk } from "@/components/studio/content/desk";
import type { Portal } from "@/lib/portal/portal";
import { requirePartner, roleAllows } from "@/lib/server/auth/access";
import { livePortal } from "@/lib/server/previews/live-portal";
import { loadAsUser } from "@/lib/server/web/page";

export function loadDesk(slug: string): Promise<{ desk: Desk; portal: Portal }> {
  return loadAsUser(async (actor) => {
    const partner = await requirePartner(actor, slug, "viewer");
    const desk = {
      partner: partner.slug,
      canEdit: roleAllows(partner.role, "editor"),
      draftsKey: `unsaved ${actor.id} ${partner.id}`,
    };
    return { desk, portal: await livePortal(actor, slug) };
  });
}
