import { z } from "zod";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { transaction } from "@/lib/server/infra/transaction";
import { parseInput } from "@/lib/validation/errors";

/** Opens a portal's sign-in to all, or limits it to its members. Existing members stay. */
export async function setMemberAccess(
  actor: Actor,
  slug: string,
  isInviteOnly: boolean,
): Promise<void> {
  const { id } = await requirePartner(actor, slug, "owner");
  const inviteOnly = parseInput(z.boolean(), isInviteOnly);
  await transaction(async (tx) => {
    await tx.partner.update({ where: { id }, data: { inviteOnly } });
    const summary = inviteOnly ? "Limited sign-in to invited people" : "Opened sign-in to everyone";
    await record(tx, actor, { action: "member.access_changed", summary, partnerId: id });
  });
}
