import type { DomainSummary } from "@/lib/schemas/domains";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { consumeRateLimit } from "@/lib/server/infra/rate-limit";
import { applyAnswers } from "./check/apply-answers";
import { lookUp } from "./check/look-up";
import { CHECKS } from "./limits";
import { getDomain } from "./list-domains";
import { targetFor } from "./records";
import { requireDomain } from "./require-domain";

/** Checks now. Someone is at work on the records, so background checks become frequent again. */
export async function checkDomain(
  actor: Actor,
  slug: string,
  name: string,
): Promise<DomainSummary> {
  const partner = await requirePartner(actor, slug, "owner");
  const { id, hostname } = await requireDomain(db(), partner.id, name);
  await consumeRateLimit(CHECKS, partner.id);
  await db().domain.updateMany({ where: { id }, data: { quietSince: new Date() } });
  const target = targetFor(partner.slug);
  await applyAnswers(id, target, await lookUp(hostname, target));
  return getDomain(actor, slug, hostname);
}
