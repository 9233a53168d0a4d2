import type { PortalItem } from "@/lib/portal/portal";
import { ITEM_LIMIT, itemSchema } from "@/lib/schemas/content";
import { requireAssets } from "@/lib/server/assets/require-assets";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { AppError, parseInput } from "@/lib/validation/errors";
import { changeContent } from "./change-content";
import { describeItem } from "./rows";

/** Adds an item after the others. */
export async function createItem(actor: Actor, slug: string, input: unknown): Promise<PortalItem> {
  const { id: partnerId } = await requirePartner(actor, slug, "editor");
  const data = parseInput(itemSchema, input);
  return changeContent(actor, partnerId, async (tx) => {
    const position = await tx.item.count({ where: { partnerId } });
    if (position >= ITEM_LIMIT) {
      throw new AppError("conflict", `A portal holds ${ITEM_LIMIT} items. Delete one first.`);
    }
    if (data.picture) await requireAssets(tx, partnerId, [{ path: "picture", name: data.picture }]);
    const result = describeItem(await tx.item.create({ data: { ...data, partnerId, position } }));
    return { result, action: "item.created", summary: `Added the item ${data.title}` };
  });
}
