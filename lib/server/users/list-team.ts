import { requirePartner, type Role } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { MADE_KEY, type MadeKey } from "@/lib/server/keys/revoke-keys";

export interface Teammate {
  id: string;
  name: string;
  email: string;
  role: Role;
  /** The keys that they made for this partner. Owners see everyone's, and others only their own. */
  keys: MadeKey[];
}

/** The users who hold a role in a partner, owners first. */
export async function listTeam(actor: Actor, slug: string): Promise<Teammate[]> {
  const { id: partnerId, role: ownRole } = await requirePartner(actor, slug, "viewer");
  const apiKeys = {
    where: { partnerId, revokedAt: null },
    select: MADE_KEY,
    orderBy: { id: "desc" },
  } as const;
  const memberships = await db().membership.findMany({
    where: { partnerId },
    select: { role: true, user: { select: { id: true, name: true, email: true, apiKeys } } },
    orderBy: [{ role: "desc" }, { user: { email: "asc" } }],
  });
  return memberships.map(({ role, user: { apiKeys, ...user } }) => {
    const seesKeys = ownRole === "owner" || (actor.kind === "user" && actor.id === user.id);
    return { ...user, role, keys: seesKeys ? apiKeys : [] };
  });
}
