import { cutPage, type Page } from "@/lib/server/api/paging";
import type { Actor } from "@/lib/server/auth/actor";
import type { PageQuery } from "@/lib/validation/api";
import type { PartnerSummary } from "./describe-partner";
import { listPartners } from "./list-partners";

/** `listPartners` in pages of the caller's own size. */
export async function pagePartners(
  actor: Actor,
  { cursor, limit, ...filters }: PageQuery & { search?: string; status?: string },
): Promise<Page<PartnerSummary>> {
  const found: PartnerSummary[] = [];
  let after = cursor;
  do {
    const { partners, next } = await listPartners(actor, { ...filters, after });
    found.push(...partners.map(({ colors, ...partner }) => partner));
    after = next;
  } while (after && found.length <= limit);
  return cutPage(found, limit, ({ slug }) => slug);
}
