import { eraseUser } from "@/lib/server/audit/erase-address";
import { record } from "@/lib/server/audit/record";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import {
  changeAccess,
  requireOtherAdmin,
  requireOtherOwner,
} from "@/lib/server/auth/change-access";
import { keysMadeBy, revokeKeys } from "@/lib/server/keys/revoke-keys";
import { findUser } from "./find-user";

/**
 * Deletes an account with its roles and invitations, revokes its keys but for `keepKeys`, and erases
 * its address from the logs.
 */
export async function deleteUser(
  actor: Actor,
  userId: string,
  keepKeys: string[] = [],
): Promise<void> {
  requireAdmin(actor);
  await changeAccess(actor, null, async (tx) => {
    const user = await findUser(tx, userId);
    await requireOtherAdmin(tx, user);
    await requireOtherOwner(tx, user);
    const memberships = await tx.membership.findMany({ where: { userId: user.id } });
    await tx.invitation.deleteMany({ where: { email: user.email } });
    await revokeKeys(tx, actor, keysMadeBy(user.id, keepKeys));
    await tx.user.delete({ where: { id: user.id } });
    for (const { partnerId } of memberships) {
      const summary = `Removed ${user.name} from the team`;
      await record(tx, actor, { action: "user.removed", summary, partnerId });
    }
    const summary = `Deleted the account of ${user.name}`;
    await record(tx, actor, { action: "user.deleted", summary });
    // Last, since users can delete themselves, and so be named in the entries above.
    await eraseUser(tx, user);
  });
}
