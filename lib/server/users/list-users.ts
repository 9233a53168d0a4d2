import type { Role } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { paginate } from "@/lib/server/infra/paginate";
import { MADE_KEY, type MadeKey } from "@/lib/server/keys/revoke-keys";
import { containing, type ListQuery, listQuerySchema, type Paged } from "@/lib/validation/listing";

const PAGE_SIZE = 50;
const ROLES_SHOWN = 3;

export interface ListedUser {
  id: string;
  name: string;
  email: string;
  isAdmin: boolean;
  /** The first few of `partnerCount`. */
  memberships: { role: Role; partner: { slug: string; name: string } }[];
  partnerCount: number;
  /** The keys that they made. `needsAdmin` marks those that no role in a team would let them make. */
  keys: (MadeKey & { needsAdmin: boolean })[];
}

/** A page of the studio's users, admins first. `search` looks in names and addresses. */
export async function listUsers(actor: Actor, query: ListQuery = {}): Promise<Paged<ListedUser>> {
  requireAdmin(actor, "read");
  const { search, page } = listQuerySchema.parse(query);
  const where = search ? { OR: [{ name: containing(search) }, { email: containing(search) }] } : {};
  const memberships = {
    select: { role: true, partner: { select: { slug: true, name: true } } },
    orderBy: { partnerId: "asc" },
  } as const;
  const apiKeys = {
    where: { revokedAt: null },
    select: MADE_KEY,
    orderBy: { id: "desc" },
  } as const;
  const { items: rows, ...list } = await paginate(
    { limit: PAGE_SIZE, page },
    {
      total: await db().user.count({ where }),
      read: (range) =>
        db().user.findMany({
          where,
          orderBy: [{ isAdmin: "desc" }, { email: "asc" }],
          include: { memberships, apiKeys },
          ...range,
        }),
      cursorOf: ({ id }) => id,
    },
  );
  const items = rows.map(({ id, name, email, isAdmin, memberships, apiKeys }) => ({
    id,
    name,
    email,
    isAdmin,
    memberships: memberships.slice(0, ROLES_SHOWN),
    partnerCount: memberships.length,
    keys: apiKeys.map((key) => ({
      ...key,
      needsAdmin: !memberships.some(
        ({ role, partner }) => role === "owner" && partner.slug === key.partner?.slug,
      ),
    })),
  }));
  return { ...list, items };
}
