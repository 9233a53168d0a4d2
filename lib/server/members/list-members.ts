import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { line } from "@/lib/validation/text";

const PAGE_SIZE = 50;
const words = line(254).toLowerCase().catch("");

export interface ListedMember {
  id: string;
  email: string;
  name: string;
  /** Null while an invitation has not been used. */
  lastSignInAt: Date | null;
}

/** A page of a portal's members, by address, starting after `after`. */
export async function listMembers(
  actor: Actor,
  slug: string,
  query: { search?: unknown; after?: unknown } = {},
): Promise<{ members: ListedMember[]; next?: string }> {
  const partner = await requirePartner(actor, slug, "viewer");
  const contains = words.parse(query.search).replace(/[\\%_]/g, "\\$&");
  const rows = await db().member.findMany({
    where: {
      partnerId: partner.id,
      email: { gt: words.parse(query.after) },
      OR: [{ email: { contains } }, { name: { contains, mode: "insensitive" } }],
    },
    select: { id: true, email: true, name: true, lastSignInAt: true },
    orderBy: { email: "asc" },
    take: PAGE_SIZE + 1,
  });
  const members = rows.slice(0, PAGE_SIZE);
  return { members, next: rows.length > PAGE_SIZE ? members.at(-1)?.email : undefined };
}
