import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { changeContent } from "./change-content";
import { renumber } from "./positions";
import { requireItem } from "./rows";

export async function deleteItem(actor: Actor, slug: string, itemId: string): Promise<void> {
  const { id: partnerId } = await requirePartner(actor, slug, "editor");
  return changeContent(actor, partnerId, async (tx) => {
    const { id, title } = await requireItem(tx, partnerId, itemId);
    await tx.item.delete({ where: { id } });
    await renumber(tx, "item", partnerId);
    return { result: undefined, action: "item.deleted", summary: `Deleted the item ${title}` };
  });
}
