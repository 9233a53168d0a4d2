import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import {
  containing,
  listingSchema,
  type ListQuery,
  pageOf,
  type Paging,
  rowsOf,
} from "@/lib/validation/listing";

const PAGE_SIZE = 50;

export interface ListedMember {
  id: string;
  email: string;
  name: string;
  /** Null while an invitation has not been used. */
  lastSignInAt: Date | null;
}

/** A page of a portal's members, by address. */
export async function listMembers(
  actor: Actor,
  slug: string,
  query: ListQuery = {},
): Promise<{ members: ListedMember[]; paging: Paging }> {
  const { id: partnerId } = await requirePartner(actor, slug, "viewer");
  const { search, page } = listingSchema.parse(query);
  const where = { partnerId, OR: [{ email: containing(search) }, { name: containing(search) }] };
  const paging = pageOf(page, PAGE_SIZE, await db().member.count({ where }));
  const members = await db().member.findMany({
    where,
    select: { id: true, email: true, name: true, lastSignInAt: true },
    orderBy: { email: "asc" },
    ...rowsOf(paging),
  });
  return { members, paging };
}
