import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { roleSchema } from "@/lib/validation/accounts";
import { parseInput } from "@/lib/validation/errors";
import { changeAccess, requireOtherOwner, withdrawUnbackedInvitations } from "./change-access";
import { findUser } from "./find-user";

export async function changeRole(
  actor: Actor,
  slug: string,
  userId: string,
  input: unknown,
): Promise<void> {
  const { id: partnerId } = await requirePartner(actor, slug, "owner");
  const { role } = parseInput(roleSchema, input);
  await changeAccess(actor, partnerId, async (tx) => {
    const user = await findUser(tx, userId, partnerId);
    if (role !== "owner") await requireOtherOwner(tx, user, partnerId);
    const where = { userId: user.id, partnerId, role: { not: role } };
    if ((await tx.membership.updateMany({ where, data: { role } })).count === 0) return;
    await withdrawUnbackedInvitations(tx, user.id);
    const summary = `Changed the role of ${user.email} to ${role}`;
    await record(tx, actor, { action: "user.role_changed", summary, partnerId });
  });
}
