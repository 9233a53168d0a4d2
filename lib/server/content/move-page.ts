import { placeSchema } from "@/lib/schemas/content";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { parseInput } from "@/lib/validation/errors";
import { changeContent } from "./change-content";
import { renumber } from "./positions";
import { requirePage } from "./rows";

/** Moves one page to `{ position }`, counted from 0. */
export async function movePage(
  actor: Actor,
  slug: string,
  pageSlug: string,
  input: unknown,
): Promise<void> {
  const { id: partnerId } = await requirePartner(actor, slug, "editor");
  const { position } = parseInput(placeSchema, input);
  return changeContent(actor, partnerId, async (tx) => {
    const { id, title } = await requirePage(tx, partnerId, pageSlug);
    await renumber(tx, "page", partnerId, { id, position });
    return { result: undefined, action: "page.moved", summary: `Moved the page ${title}` };
  });
}
