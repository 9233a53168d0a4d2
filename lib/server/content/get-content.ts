import type { PortalContent } from "@/lib/portal/portal";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { loadContent } from "./load-content";

/** The home page's wording, the items, and every page without its body, all in order. */
export async function getContent(actor: Actor, slug: string): Promise<PortalContent> {
  return loadContent(await requirePartner(actor, slug, "viewer"), { withUnpublished: true });
}
