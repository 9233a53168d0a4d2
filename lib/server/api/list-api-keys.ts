import { lookupId, requirePartner } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import type { MadeKey } from "@/lib/server/users/revoke-keys";
import { cutPage, type Page } from "./paging";

const PAGE_SIZE = 25;

export interface ListedKey extends MadeKey {
  canWrite: boolean;
  /** The maker's address, or "Command line". Null when that is not known. */
  createdBy: string | null;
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
    omit: { hash: true, partnerId: true, creatorId: true, revokedAt: true },
    include: { partner: { select: { slug: true, name: true } } },
    orderBy: { id: "desc" },
    take: PAGE_SIZE + 1,
  });
  return cutPage(keys, PAGE_SIZE, ({ id }) => id);
}
