import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { paginate } from "@/lib/server/infra/paginate";
import { containing, type ListQuery, listQuerySchema, type Paged } from "@/lib/validation/listing";

const PAGE_SIZE = 50;

export interface ListedMember {
  id: string;
  email: string;
  name: string;
  /** Null while an invitation has not been used. */
  lastSignInAt: Date | null;
}

export const LISTED = { id: true, email: true, name: true, lastSignInAt: true } as const;

/** A page of a portal's members, by address. */
export async function listMembers(
  actor: Actor,
  slug: string,
  query: ListQuery = {},
): Promise<Paged<ListedMember>> {
  const { id: partnerId } = await requirePartner(actor, slug, "viewer");
  const { search, page, cursor, limit = PAGE_SIZE } = listQuerySchema.parse(query);
  const where = {
    partnerId,
    email: { gt: cursor },
    OR: [{ email: containing(search) }, { name: containing(search) }],
  };
  return paginate(
    { limit, page },
    {
      total: await db().member.count({ where }),
      read: (range) =>
        db().member.findMany({ where, select: LISTED, orderBy: { email: "asc" }, ...range }),
      cursorOf: ({ email }) => email,
    },
  );
}
