import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { transaction } from "@/lib/server/infra/transaction";
import { AppError } from "@/lib/validation/errors";

/** Deletes the key too. Mail goes from the operator's address again. */
export async function removeSendingDomain(actor: Actor, partner: string): Promise<void> {
  const { id: partnerId } = await requirePartner(actor, partner, "owner");
  await transaction(async (tx) => {
    const { count } = await tx.sendingDomain.deleteMany({ where: { partnerId } });
    if (count === 0) throw new AppError("not_found", "There is no sending domain.");
    const summary = "Removed the address that email was sent from";
    await record(tx, actor, { action: "sendingDomain.removed", summary, partnerId });
  });
}
