import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { changeContent } from "./change-content";
import { renumber } from "./positions";
import { requirePage } from "./rows";

export async function deletePage(actor: Actor, slug: string, pageSlug: string): Promise<void> {
  const { id: partnerId } = await requirePartner(actor, slug, "editor");
  return changeContent(actor, partnerId, async (tx) => {
    const { id, title } = await requirePage(tx, partnerId, pageSlug);
    await tx.page.delete({ where: { id } });
    await renumber(tx, "page", partnerId);
    return { result: undefined, action: "page.deleted", summary: `Deleted the page ${title}` };
  });
}
