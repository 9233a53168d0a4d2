import type { PortalItem } from "@/lib/portal/portal";
import { itemSchema } from "@/lib/schemas/content";
import { requireAssets } from "@/lib/server/assets/require-assets";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { parseInput } from "@/lib/validation/errors";
import { changeContent } from "./change-content";
import { describeItem, requireItem } from "./rows";

/** Replaces an item, which keeps its place. */
export async function updateItem(
  actor: Actor,
  slug: string,
  id: string,
  input: unknown,
): Promise<PortalItem> {
  const { id: partnerId } = await requirePartner(actor, slug, "editor");
  const data = parseInput(itemSchema, input);
  return changeContent(actor, partnerId, async (tx) => {
    await requireItem(tx, partnerId, id);
    if (data.picture) await requireAssets(tx, partnerId, [{ path: "picture", name: data.picture }]);
    const result = describeItem(await tx.item.update({ where: { id }, data }));
    return { result, action: "item.edited", summary: `Edited the item ${data.title}` };
  });
}
