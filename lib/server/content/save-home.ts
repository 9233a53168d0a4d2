import type { HomeText } from "@/lib/portal/portal";
import { homeSchema } from "@/lib/schemas/content";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { parseInput } from "@/lib/validation/errors";
import { changeContent } from "./change-content";

/** Replaces the home page's wording. */
export async function saveHome(actor: Actor, slug: string, input: unknown): Promise<HomeText> {
  const { id: partnerId } = await requirePartner(actor, slug, "editor");
  const home = parseInput(homeSchema, input);
  return changeContent(actor, partnerId, async (tx) => {
    await tx.partner.update({ where: { id: partnerId }, data: { home } });
    return { result: home, action: "home.edited", summary: "Edited the home page" };
  });
}
