import { domainToUnicode } from "node:url";
import { countLock } from "@/lib/plans/plan";
import { type DomainSummary, MAX_DOMAINS, newDomainSchema } from "@/lib/schemas/domains";
import { record } from "@/lib/server/audit/record";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { enqueue } from "@/lib/server/infra/jobs";
import { consumeRateLimit } from "@/lib/server/infra/rate-limit";
import { planOf, refuseLocked } from "@/lib/server/plans/enforce-plan";
import { routingRules } from "@/lib/server/sites/routing-rules";
import { fieldError, parseInput } from "@/lib/validation/errors";
import { CHECK_QUEUE } from "./check/check-due";
import { CHECKS } from "./limits";
import { getDomain } from "./list-domains";
import { targetFor } from "./records";
import { domainTransaction } from "./require-domain";

/** Claims a name. Others' claims are neither a bar to it nor revealed by it. */
export async function addDomain(
  actor: Actor,
  slug: string,
  input: unknown,
): Promise<DomainSummary> {
  const partner = await requirePartner(actor, slug, "owner");
  const partnerId = partner.id;
  const { hostname } = parseInput(newDomainSchema, input);
  const name = domainToUnicode(hostname);
  if (isOurs(hostname, partner.slug)) {
    throw fieldError("invalid", "hostname", `${name} is part of this service. Enter your own.`);
  }
  await consumeRateLimit(CHECKS, partnerId);

  await domainTransaction(async (tx) => {
    const claims = await tx.domain.findMany({ where: { partnerId }, select: { hostname: true } });
    if (claims.some((claim) => claim.hostname === hostname)) {
      throw fieldError("conflict", "hostname", `You have already added ${name}.`);
    }
    refuseLocked(countLock(await planOf(tx, partnerId), "domains", claims.length));
    if (claims.length >= MAX_DOMAINS) {
      const message = `You can have ${MAX_DOMAINS} domains. Remove one to add another.`;
      throw fieldError("conflict", "hostname", message);
    }
    await tx.domain.create({ data: { partnerId, hostname } });
    const summary = `Added the domain ${name}`;
    await record(tx, actor, { action: "domain.added", summary, partnerId, facts: { hostname } });
    await enqueue(tx, CHECK_QUEUE, {});
  });
  return getDomain(actor, slug, hostname);
}

/** Whether a name is the studio's, or one that portals are served under. */
export function isOurs(hostname: string, slug: string): boolean {
  const { studio, partnerDomain } = routingRules();
  const isAmongPortals = `.${hostname}`.endsWith(`.${partnerDomain}`);
  return isAmongPortals || hostname === studio || hostname === targetFor(slug);
}
