import { DEFAULT_THEME } from "@/lib/routing/site";
import { newPartnerSchema } from "@/lib/schemas/partners";
import { record } from "@/lib/server/audit/record";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { isUniqueViolation } from "@/lib/server/infra/database";
import { transaction } from "@/lib/server/infra/transaction";
import { holdPlan } from "@/lib/server/plans/hold-plan";
import { startingStyle } from "@/lib/server/plans/starting-style";
import { announceChange } from "@/lib/server/sites/changes";
import { newThemeData } from "@/lib/server/themes/stored-look";
import { parseDocument } from "@/lib/theme/document";
import { fieldError, parseInput } from "@/lib/validation/errors";
import { describePartner, type PartnerSummary } from "./describe-partner";
import { requireFreeExternalId } from "./set-external-id";

/** Creates a partner whose portal is live at once, on the default look under its own name. */
export async function createPartner(actor: Actor, input: unknown): Promise<PartnerSummary> {
  requireAdmin(actor);
  const { slug, name, externalId, plan: planSlug } = parseInput(newPartnerSchema, input);
  return transaction(async (tx) => {
    const style = await startingStyle(tx, await holdPlan(tx, planSlug));
    const document = parseDocument({ ...style, brand: { name } });
    const themes = { create: newThemeData(actor, DEFAULT_THEME, document) };
    const partner = await tx.partner.create({
      data: { slug, name, externalId, planSlug, themes, hasChecklist: true },
    });
    await announceChange(tx, partner.id);
    const summary = `Created the partner ${name}`;
    await record(tx, actor, { action: "partner.created", summary, partnerId: partner.id });
    return describePartner(partner);
  }).catch(async (error: unknown) => {
    if (!isUniqueViolation(error)) throw error;
    await requireFreeExternalId(externalId);
    throw fieldError("conflict", "slug", `“${slug}” is taken. Choose another address.`);
  });
}
