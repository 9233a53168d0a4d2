import { record } from "@/lib/server/audit/record";
import { lookupId, requirePartner } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { changeAccess, requireMayManage } from "@/lib/server/auth/change-access";
import { AppError } from "@/lib/validation/errors";

/** Ends an invitation to a partner or, for null, to be an admin. */
export async function withdrawInvitation(
  actor: Actor,
  slug: string | null,
  id: string,
): Promise<void> {
  const partnerId = slug === null ? null : (await requirePartner(actor, slug, "owner")).id;
  if (partnerId === null) requireAdmin(actor);
  await changeAccess(actor, partnerId, async (tx) => {
    const where = { id: lookupId(id), partnerId, acceptedAt: null };
    const invitation = await tx.invitation.findUnique({ where });
    if (!invitation) throw new AppError("not_found", "That invitation is no longer open.");
    requireMayManage(actor, invitation.role);
    await tx.invitation.delete({ where });
    await record(tx, actor, {
      action: "user.invitation_withdrawn",
      summary: `Withdrew the invitation of ${invitation.email}`,
      partnerId: partnerId ?? undefined,
    });
  });
}
