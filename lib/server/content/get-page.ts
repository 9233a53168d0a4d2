import type { MarkdownPage } from "@/lib/portal/portal";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { describePage, requirePage } from "./rows";

export async function getPage(actor: Actor, slug: string, pageSlug: string): Promise<MarkdownPage> {
  const partner = await requirePartner(actor, slug, "viewer");
  return describePage(await requirePage(db(), partner.id, pageSlug));
}
