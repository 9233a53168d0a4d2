import type { Partner } from "@/lib/server/infra/generated/client";
import { portalUrl } from "@/lib/server/sites/portal-url";

export interface PartnerSummary {
  slug: string;
  name: string;
  externalId: string | null;
  /** Its plan's slug. */
  plan: string | null;
  /** The address that the portal always has, with or without a domain of its own. */
  url: string;
  suspended: boolean;
  createdAt: Date;
}

export function describePartner(partner: Partner): PartnerSummary {
  const { slug, name, externalId, planSlug, suspendedAt, createdAt } = partner;
  return {
    slug,
    name,
    externalId,
    plan: planSlug,
    url: portalUrl(slug),
    suspended: suspendedAt !== null,
    createdAt,
  };
}
