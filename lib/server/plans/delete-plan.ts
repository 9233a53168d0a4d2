import { record } from "@/lib/server/audit/record";
import { lookupName } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { AppError } from "@/lib/validation/errors";
import { changePlans } from "./change-plans";
import { getPlan } from "./find-plans";

/** Deletes a plan that nobody is on. Partners left without one would be allowed everything. */
export async function deletePlan(actor: Actor, given: string): Promise<void> {
  requireAdmin(actor);
  await changePlans(async (tx) => {
    // Waits for whoever is putting a partner on it, so that the count is final.
    await tx.$executeRaw`SELECT FROM "Plan" WHERE slug = ${lookupName(given)} FOR UPDATE`;
    const { slug, name, partners } = await getPlan(actor, given, tx);
    if (partners > 0) {
      const [who, them] = partners === 1 ? ["partner is", "it"] : ["partners are", "them"];
      const message = `${partners.toLocaleString("en")} ${who} on this plan. Move ${them} to another first.`;
      throw new AppError("conflict", message);
    }
    await tx.plan.delete({ where: { slug } });
    await record(tx, actor, { action: "plan.deleted", summary: `Deleted the plan ${name}` });
  });
}
