import { lookupId, requirePartner } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { cutPage, type Page } from "./paging";

const PAGE_SIZE = 25;

export interface ListedKey {
  id: string;
  name: string;
  hint: string;
  /** Null for a key that reaches every partner. */
  partner: { slug: string; name: string } | null;
  canWrite: boolean;
  lastUsedAt: Date | null;
  createdAt: Date;
}

/** The keys in force, newest first: one partner's, or with null everyone's. */
export async function listApiKeys(
  actor: Actor,
  slug: string | null,
  cursor?: string,
): Promise<Page<ListedKey>> {
  if (slug === null) requireAdmin(actor, "read");
  const partnerId = slug === null ? undefined : (await requirePartner(actor, slug, "owner")).id;
  const keys = await db().apiKey.findMany({
    where: { partnerId, revokedAt: null, id: { lt: cursor ? lookupId(cursor) : undefined } },
    omit: { hash: true, partnerId: true, revokedAt: true },
    include: { partner: { select: { slug: true, name: true } } },
    orderBy: { id: "desc" },
    take: PAGE_SIZE + 1,
  });
  return cutPage(keys, PAGE_SIZE, ({ id }) => id);
}
