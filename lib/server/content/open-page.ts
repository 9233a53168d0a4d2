import type { CompiledPage } from "@/lib/portal/portal";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { withCompiledBody } from "./compiled-body";
import { requirePage } from "./rows";

/** What the editor starts from: the page as it was typed, and as visitors get it. */
export async function openPage(
  actor: Actor,
  slug: string,
  pageSlug: string,
): Promise<CompiledPage> {
  const partner = await requirePartner(actor, slug, "viewer");
  return withCompiledBody(await requirePage(db(), partner.id, pageSlug));
}
