import { requirePartner, type Role } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import type { Invitation } from "@/lib/server/infra/generated/client";

export interface PendingInvitation {
  id: string;
  email: string;
  role: Role | "admin";
  invitedBy: string;
  expiresAt: Date;
  expired: boolean;
}

export function describeInvitation(invitation: Invitation): PendingInvitation {
  const { id, email, role, invitedBy, expiresAt } = invitation;
  return {
    id,
    email,
    role: role ?? "admin",
    invitedBy,
    expiresAt,
    expired: expiresAt <= new Date(),
  };
}

/** The open invitations to a partner or, for null, to be an admin. */
export async function listInvitations(
  actor: Actor,
  slug: string | null,
): Promise<PendingInvitation[]> {
  const partnerId = slug === null ? null : (await requirePartner(actor, slug, "viewer")).id;
  if (partnerId === null) requireAdmin(actor, "read");
  const where = { partnerId, acceptedAt: null };
  return (await db().invitation.findMany({ where, orderBy: { email: "asc" } })).map(
    describeInvitation,
  );
}
