import { requirePartner, type Role } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";

export interface Teammate {
  id: string;
  name: string;
  email: string;
  role: Role;
}

/** The users who hold a role in a partner, owners first. */
export async function listTeam(actor: Actor, slug: string): Promise<Teammate[]> {
  const { id: partnerId } = await requirePartner(actor, slug, "viewer");
  const memberships = await db().membership.findMany({
    where: { partnerId },
    select: { role: true, user: { select: { id: true, name: true, email: true } } },
    orderBy: [{ role: "desc" }, { user: { email: "asc" } }],
  });
  return memberships.map(({ role, user }) => ({ ...user, role }));
}
