import { roleSchema } from "@/lib/schemas/accounts";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import {
  changeAccess,
  requireOtherOwner,
  withdrawUnbackedInvitations,
} from "@/lib/server/auth/change-access";
import { keysMadeBy, revokeKeys } from "@/lib/server/keys/revoke-keys";
import { parseInput } from "@/lib/validation/errors";
import { findUser } from "./find-user";

/** An owner who stops being one loses the keys that they made for this partner, but for `keepKeys`. */
export async function changeRole(
  actor: Actor,
  slug: string,
  userId: string,
  input: unknown,
  keepKeys: string[] = [],
): Promise<void> {
  const { id: partnerId } = await requirePartner(actor, slug, "owner");
  const { role } = parseInput(roleSchema, input);
  await changeAccess(actor, partnerId, async (tx) => {
    const user = await findUser(tx, userId, partnerId);
    if (role !== "owner") await requireOtherOwner(tx, user, partnerId);
    const where = { userId_partnerId: { userId: user.id, partnerId } };
    const before = await tx.membership.findUniqueOrThrow({ where });
    if (before.role === role) return;
    await tx.membership.update({ where, data: { role } });
    if (before.role === "owner") {
      await revokeKeys(tx, actor, { ...keysMadeBy(user.id, keepKeys), partnerId });
    }
    await withdrawUnbackedInvitations(tx, user.id);
    const summary = `Changed the role of ${user.email} to ${role}`;
    await record(tx, actor, { action: "user.role_changed", summary, partnerId });
  });
}
