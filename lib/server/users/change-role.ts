import { roleSchema } from "@/lib/schemas/accounts";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import {
  changeAccess,
  requireMayManage,
  requireOtherOwner,
  withdrawUnbackedInvitations,
} from "@/lib/server/auth/change-access";
import { keysMadeBy, revokeKeys } from "@/lib/server/keys/revoke-keys";
import { parseInput } from "@/lib/validation/errors";
import { findUser } from "./find-user";
import type { Teammate } from "./list-team";

/** An owner who stops being one loses the keys that they made for this partner, but for `keepKeys`. */
export async function changeRole(
  actor: Actor,
  slug: string,
  userId: string,
  input: unknown,
  keepKeys: string[] = [],
): Promise<Omit<Teammate, "keys">> {
  const { id: partnerId } = await requirePartner(actor, slug, "owner");
  const { role } = parseInput(roleSchema, input);
  return changeAccess(actor, partnerId, async (tx) => {
    const user = await findUser(tx, userId, partnerId);
    const where = { userId_partnerId: { userId: user.id, partnerId } };
    const before = await tx.membership.findUniqueOrThrow({ where });
    requireMayManage(actor, role, before.role);
    if (role !== "owner") await requireOtherOwner(tx, user, partnerId);
    const teammate = { id: user.id, name: user.name, email: user.email, role };
    if (before.role === role) return teammate;
    await tx.membership.update({ where, data: { role } });
    if (before.role === "owner") {
      await revokeKeys(tx, actor, { ...keysMadeBy(user.id, keepKeys), partnerId });
    }
    await withdrawUnbackedInvitations(tx, user.id);
    const summary = `Changed the role of ${user.email} to ${role}`;
    await record(tx, actor, { action: "user.role_changed", summary, partnerId });
    return teammate;
  });
}
