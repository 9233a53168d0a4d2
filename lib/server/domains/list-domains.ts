import { isIP } from "node:net";
import { domainToUnicode } from "node:url";
import { domainName, type DomainSummary } from "@/lib/schemas/domains";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { originOf } from "@/lib/server/infra/settings";
import { canUseCname, recordsFor, targetFor } from "./records";
import { noSuchDomain } from "./require-domain";
import { problemsOf, statusOf } from "./status";

/** A partner's domains, oldest first, as their last checks left them. It asks nothing of DNS. */
export async function listDomains(actor: Actor, slug: string): Promise<DomainSummary[]> {
  const partner = await requirePartner(actor, slug, "viewer");
  const domains = await db().domain.findMany({
    where: { partnerId: partner.id },
    include: { theme: { select: { name: true } } },
    orderBy: { id: "asc" },
  });
  const target = targetFor(partner.slug);
  const primary = domains.find(({ isPrimary }) => isPrimary);
  return domains.map((domain) => {
    const { hostname, isPrimary, theme, checkedAt, nextCheckAt, createdAt } = domain;
    const isAlias = primary && domain.verifiedName && !isPrimary && !theme;
    return {
      hostname,
      name: domainToUnicode(hostname),
      url: originOf(hostname),
      status: statusOf(domain),
      primary: isPrimary,
      theme: theme?.name ?? null,
      redirectsTo: isAlias ? domainToUnicode(primary.hostname) : null,
      records: recordsFor(domain, target),
      aliasTarget: canUseCname(hostname, target) || isIP(target) ? null : target,
      problems: problemsOf(domain),
      checkedAt,
      nextCheckAt,
      createdAt,
    };
  });
}

export async function getDomain(actor: Actor, slug: string, name: string): Promise<DomainSummary> {
  const wanted = domainName.safeParse(name).data;
  const domains = await listDomains(actor, slug);
  return domains.find(({ hostname }) => hostname === wanted) ?? noSuchDomain();
}
