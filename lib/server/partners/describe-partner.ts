import type { Partner } from "@/lib/server/infra/generated/client";
import { portalUrl } from "@/lib/server/sites/portal-url";

export interface PartnerSummary {
  slug: string;
  name: string;
  /** The address that the portal always has, with or without a domain of its own. */
  url: string;
  suspended: boolean;
  createdAt: Date;
}

export function describePartner({ slug, name, suspendedAt, createdAt }: Partner): PartnerSummary {
  return { slug, name, url: portalUrl(slug), suspended: suspendedAt !== null, createdAt };
}
