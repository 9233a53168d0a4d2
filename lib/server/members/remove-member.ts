import { eraseMember } from "@/lib/server/audit/erase-address";
import { record } from "@/lib/server/audit/record";
import { lookupId, requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { transaction } from "@/lib/server/infra/transaction";
import { AppError } from "@/lib/validation/errors";

/** Deletes the account, which ends its sessions, any link that it was sent, and its address in the logs. */
export async function removeMember(actor: Actor, slug: string, id: string): Promise<void> {
  const { id: partnerId } = await requirePartner(actor, slug, "owner");
  await transaction(async (tx) => {
    const where = { id: lookupId(id), partnerId };
    const member = await tx.member.findUnique({ where });
    if (!member) throw new AppError("not_found", "There is no such member.");
    await tx.signInLink.deleteMany({ where: { partnerId, email: member.email } });
    if ((await tx.member.deleteMany({ where })).count === 0) return;
    const summary = "Removed a member from the portal";
    const facts = { member: { id: member.id, email: member.email } };
    await record(tx, actor, { action: "member.removed", summary, partnerId, facts });
    await eraseMember(tx, member);
  });
}
