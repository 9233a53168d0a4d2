import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";

/** The addresses of the pages that were found not to compile, and so show as plain text. */
export async function listPlainPages(actor: Actor, slug: string): Promise<string[]> {
  const { id } = await requirePartner(actor, slug, "viewer");
  const pages = await db().$queryRaw<{ slug: string }[]>`
    SELECT slug FROM "Page" WHERE "partnerId" = ${id}::uuid AND "compiledBody" ? 'fault'`;
  return pages.map((page) => page.slug);
}
