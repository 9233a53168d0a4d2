import { lookupId, requirePartner } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { paginate } from "@/lib/server/infra/paginate";
import type { Paged } from "@/lib/validation/listing";
import type { MadeKey } from "./revoke-keys";

const PAGE_SIZE = 25;

export interface ListedKey extends MadeKey {
  canWrite: boolean;
  /** The maker's address, a deleted maker's name, or "Command line". Null when that is not known. */
  createdBy: string | null;
  createdAt: Date;
}

/** The keys in force, newest first: one partner's, or with null everyone's. */
export async function listApiKeys(
  actor: Actor,
  slug: string | null,
  cursor?: string,
): Promise<Paged<ListedKey>> {
  if (slug === null) requireAdmin(actor, "read");
  const partnerId = slug === null ? undefined : (await requirePartner(actor, slug, "owner")).id;
  return paginate(
    { limit: PAGE_SIZE },
    {
      read: (range) =>
        db().apiKey.findMany({
          where: { partnerId, revokedAt: null, id: { lt: cursor ? lookupId(cursor) : undefined } },
          omit: { hash: true, partnerId: true, creatorId: true, revokedAt: true },
          include: { partner: { select: { slug: true, name: true } } },
          orderBy: { id: "desc" },
          ...range,
        }),
      cursorOf: ({ id }) => id,
    },
  );
}
