import { z } from "zod";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { resumeMail } from "@/lib/server/email/held-mail";
import { transaction } from "@/lib/server/infra/transaction";
import { announceChange } from "@/lib/server/sites/changes";
import { resumeSchedules } from "@/lib/server/themes/schedule-publish";
import { parseInput } from "@/lib/validation/errors";
import { describePartner, type PartnerSummary } from "./describe-partner";
import { lockPartner } from "./lock-partner";

/**
 * While a partner is suspended its portal is not served, its team and keys can only read, and its
 * mail and scheduled publishes wait.
 */
export async function setSuspended(
  actor: Actor,
  slug: string,
  wanted: boolean,
): Promise<PartnerSummary> {
  const { id } = await requirePartner(actor, slug, "viewer");
  requireAdmin(actor);
  const suspended = parseInput(z.boolean("Give true or false."), wanted);
  return transaction(async (tx) => {
    const before = describePartner(await lockPartner(tx, id));
    if (before.suspended === suspended) return before;
    const data = { suspendedAt: suspended ? new Date() : null };
    const partner = await tx.partner.update({ where: { id }, data });
    if (!suspended) {
      await resumeMail(tx, id);
      await resumeSchedules(tx, actor, id);
    }
    await announceChange(tx, id);
    await record(tx, actor, {
      action: suspended ? "partner.suspended" : "partner.resumed",
      summary: `${suspended ? "Suspended" : "Resumed"} the partner ${partner.name}`,
      partnerId: id,
    });
    return describePartner(partner);
  });
}
