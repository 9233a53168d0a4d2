import { z } from "zod";
import { record } from "@/lib/server/audit/record";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import {
  changeAccess,
  requireOtherAdmin,
  withdrawUnbackedInvitations,
} from "@/lib/server/auth/change-access";
import { keysMadeBy, revokeKeys } from "@/lib/server/keys/revoke-keys";
import { parseInput } from "@/lib/validation/errors";
import { findUser } from "./find-user";

/** Taking the role revokes the keys that only an admin could have made, but for `keepKeys`. */
export async function setAdmin(
  actor: Actor,
  userId: string,
  wanted: boolean,
  keepKeys: string[] = [],
): Promise<void> {
  requireAdmin(actor);
  const isAdmin = parseInput(z.boolean("Give true or false."), wanted);
  await changeAccess(actor, null, async (tx) => {
    const user = await findUser(tx, userId);
    if (user.isAdmin === isAdmin) return;
    await requireOtherAdmin(tx, user);
    await tx.user.update({ where: { id: user.id }, data: { isAdmin } });
    await tx.invitation.deleteMany({ where: { email: user.email, partnerId: null } });
    await withdrawUnbackedInvitations(tx, user.id);
    if (!isAdmin) {
      const notOwned = { memberships: { none: { userId: user.id, role: "owner" } } } as const;
      const OR = [{ partnerId: null }, { partner: notOwned }];
      await revokeKeys(tx, actor, { ...keysMadeBy(user.id, keepKeys), OR });
    }
    const summary = isAdmin
      ? `Made ${user.email} an admin`
      : `Took the admin role from ${user.email}`;
    await record(tx, actor, { action: "user.role_changed", summary });
  });
}
