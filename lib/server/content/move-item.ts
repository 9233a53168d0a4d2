import { placeSchema } from "@/lib/schemas/content";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { parseInput } from "@/lib/validation/errors";
import { changeContent } from "./change-content";
import { renumber } from "./positions";
import { requireItem } from "./rows";

/** Moves one item to `{ position }`, counted from 0. */
export async function moveItem(
  actor: Actor,
  slug: string,
  itemId: string,
  input: unknown,
): Promise<void> {
  const { id: partnerId } = await requirePartner(actor, slug, "editor");
  const { position } = parseInput(placeSchema, input);
  return changeContent(actor, partnerId, async (tx) => {
    const { id, title } = await requireItem(tx, partnerId, itemId);
    await renumber(tx, "item", partnerId, { id, position });
    return { result: undefined, action: "item.moved", summary: `Moved the item ${title}` };
  });
}
