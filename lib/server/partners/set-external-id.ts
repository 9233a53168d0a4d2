import { externalIdSchema } from "@/lib/schemas/partners";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { db, isUniqueViolation } from "@/lib/server/infra/database";
import { transaction } from "@/lib/server/infra/transaction";
import { announceChange } from "@/lib/server/sites/changes";
import { fieldError, parseInput } from "@/lib/validation/errors";
import { describePartner, type PartnerSummary } from "./describe-partner";
import { lockPartner } from "./lock-partner";

/** The operator's app trusts this id to say whose data to show, so no partner may choose its own. */
export async function setExternalId(
  actor: Actor,
  slug: string,
  input: unknown,
): Promise<PartnerSummary> {
  const { id } = await requirePartner(actor, slug, "viewer");
  requireAdmin(actor);
  const { externalId } = parseInput(externalIdSchema, input);
  return transaction(async (tx) => {
    const before = await lockPartner(tx, id);
    if (before.externalId === externalId) return describePartner(before);
    const partner = await tx.partner.update({ where: { id }, data: { externalId } });
    // The gateway's token carries it.
    await announceChange(tx, id);
    await record(tx, actor, {
      action: "partner.external_id_changed",
      summary: externalId ? `Set the external ID to ${externalId}` : "Removed the external ID",
      partnerId: id,
      facts: { previousExternalId: before.externalId },
    });
    return describePartner(partner);
  }).catch(async (error: unknown) => {
    if (isUniqueViolation(error)) await requireFreeExternalId(externalId);
    throw error;
  });
}

export async function requireFreeExternalId(externalId?: string | null): Promise<void> {
  const holder = externalId && (await db().partner.findUnique({ where: { externalId } }));
  if (!holder) return;
  const message = `The partner ${holder.name} (${holder.slug}) has this external ID.`;
  throw fieldError("conflict", "externalId", message);
}
