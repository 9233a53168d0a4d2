import { partnerNameSchema } from "@/lib/schemas/partners";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { transaction } from "@/lib/server/infra/transaction";
import { announceChange } from "@/lib/server/sites/changes";
import { parseInput } from "@/lib/validation/errors";
import { describePartner, type PartnerSummary } from "./describe-partner";
import { lockPartner } from "./lock-partner";

/** The slug stays, because links and DNS records hold it. So does the name in a theme's brand. */
export async function renamePartner(
  actor: Actor,
  slug: string,
  input: unknown,
): Promise<PartnerSummary> {
  const { id } = await requirePartner(actor, slug, "owner");
  const { name } = parseInput(partnerNameSchema, input);
  return transaction(async (tx) => {
    const before = await lockPartner(tx, id);
    if (before.name === name) return describePartner(before);
    const partner = await tx.partner.update({ where: { id }, data: { name } });
    await announceChange(tx, id);
    const summary = `Renamed the partner ${before.name} to ${name}`;
    await record(tx, actor, { action: "partner.renamed", summary, partnerId: id });
    return describePartner(partner);
  });
}
