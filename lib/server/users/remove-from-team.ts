import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import {
  changeAccess,
  requireMayManage,
  requireOtherOwner,
  withAccessLock,
  withdrawUnbackedInvitations,
} from "@/lib/server/auth/change-access";
import type { Transaction } from "@/lib/server/infra/database";
import { keysMadeBy, revokeKeys } from "@/lib/server/keys/revoke-keys";
import { findUser } from "./find-user";

/**
 * Owners remove anyone, and anyone may leave. The keys that they made for this partner are revoked,
 * but for `keepKeys`. The account and its other roles stay.
 */
export async function removeFromTeam(
  actor: Actor,
  slug: string,
  userId: string,
  keepKeys: string[] = [],
): Promise<void> {
  const isLeaving = actor.kind === "user" && actor.id === userId;
  const { id: partnerId } = await requirePartner(actor, slug, isLeaving ? "viewer" : "owner");
  const remove = async (tx: Transaction): Promise<void> => {
    const user = await findUser(tx, userId, partnerId);
    const where = { userId: user.id, partnerId };
    requireMayManage(actor, (await tx.membership.findFirst({ where }))?.role);
    await requireOtherOwner(tx, user, partnerId);
    await tx.membership.deleteMany({ where });
    await withdrawUnbackedInvitations(tx, user.id);
    await revokeKeys(tx, actor, { ...keysMadeBy(user.id, keepKeys), partnerId });
    const summary = isLeaving ? "Left the team" : `Removed ${user.email} from the team`;
    await record(tx, actor, { action: "user.removed", summary, partnerId });
  };
  await (isLeaving ? withAccessLock(remove) : changeAccess(actor, partnerId, remove));
}
