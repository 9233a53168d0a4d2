import { db } from "@/lib/server/infra/database";
import { portalUrl } from "./portal-url";

/** Makes addresses on a partner's primary domain or, without one, on its permanent address. */
export async function ownUrls(partner: {
  id: string;
  slug: string;
}): Promise<(path: string) => string> {
  const primary = await db().domain.findFirst({
    where: { partnerId: partner.id, isPrimary: true, verifiedName: { not: null } },
  });
  return (path) => portalUrl(partner.slug, primary?.hostname, path);
}
