import { DEFAULT_THEME } from "@/lib/routing/site";
import { CHECKLIST_STEPS, type ChecklistStep } from "@/lib/schemas/partners";
import { record } from "@/lib/server/audit/record";
import { requirePartner, roleAllows } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { transaction } from "@/lib/server/infra/transaction";
import { planOf } from "@/lib/server/plans/enforce-plan";

type Steps = Record<ChecklistStep["name"], boolean>;

/** Those of a new partner's first steps that are the actor's to take. None once it has gone away. */
export async function getChecklist(actor: Actor, slug: string): Promise<ChecklistStep[]> {
  const { id, role, hasChecklist } = await requirePartner(actor, slug, "viewer");
  if (!hasChecklist || !roleAllows(role, "editor")) return [];
  const [done, plan] = await Promise.all([stepsDone(id), planOf(db(), id)]);
  const steps = CHECKLIST_STEPS.filter((name) => name !== "domain" || plan?.domains !== 0);
  if (steps.every((name) => done[name])) {
    // So that removing a page or a domain years later does not bring it back.
    await db().partner.updateMany({ where: { id }, data: { hasChecklist: false } });
    return [];
  }
  const isByLink = actor.kind === "user" && actor.link !== undefined;
  const allowed: Steps = {
    logo: true,
    publish: true,
    content: true,
    domain: role === "owner",
    team: role === "owner" && !isByLink,
  };
  return steps
    .filter((name) => allowed[name])
    .map((name) => ({
      name,
      done: done[name],
    }));
}

export async function hideChecklist(actor: Actor, slug: string): Promise<void> {
  const { id } = await requirePartner(actor, slug, "editor");
  await transaction(async (tx) => {
    const where = { id, hasChecklist: true };
    const { count } = await tx.partner.updateMany({ where, data: { hasChecklist: false } });
    if (count === 0) return;
    const summary = "Hid the checklist";
    await record(tx, actor, { action: "checklist.hidden", summary, partnerId: id });
  });
}

async function stepsDone(partnerId: string): Promise<Steps> {
  const [done] = await db().$queryRaw<[Steps]>`
    SELECT t.draft -> 'brand' ->> 'logo' IS NOT NULL AS logo,
      t."liveVersion" > 0 AS publish,
      EXISTS (SELECT FROM jsonb_each_text(p.home) WHERE value <> '')
        OR EXISTS (SELECT FROM "Item" WHERE "partnerId" = p.id)
        OR EXISTS (SELECT FROM "Page" WHERE "partnerId" = p.id) AS content,
      EXISTS (SELECT FROM "Domain" WHERE "partnerId" = p.id AND "verifiedName" IS NOT NULL) AS domain,
      EXISTS (SELECT FROM "Membership" WHERE "partnerId" = p.id)
        OR EXISTS (SELECT FROM "Invitation" WHERE "partnerId" = p.id AND "expiresAt" > now()) AS team
    FROM "Partner" p JOIN "Theme" t ON t."partnerId" = p.id AND t.name = ${DEFAULT_THEME}
    WHERE p.id = ${partnerId}::uuid`;
  return done;
}
