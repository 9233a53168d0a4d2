import { REDIRECT_LIMIT } from "@/lib/schemas/content";
import type { Transaction } from "@/lib/server/infra/database";
import type { Page } from "@/lib/server/infra/generated/client";

/**
 * A page's earlier addresses once it is at `slug`. They belong to the page and name no other
 * address, so redirects can form neither a chain nor a loop.
 */
export async function formerSlugsAt(tx: Transaction, page: Page, slug: string): Promise<string[]> {
  if (slug === page.slug) return page.formerSlugs;
  // An unpublished page can sit on an address that still leads to another, which then keeps it.
  const leadsElsewhere = await tx.page.count({
    where: { partnerId: page.partnerId, formerSlugs: { has: page.slug } },
  });
  const slugs = leadsElsewhere ? page.formerSlugs : [page.slug, ...page.formerSlugs];
  return slugs.filter((former) => former !== slug).slice(0, REDIRECT_LIMIT);
}

/**
 * Ends any redirect from a page's address, once visitors can see the page. In SQL, so that the
 * other page's `updatedAt` stays as it is.
 */
export async function claimSlug(
  tx: Transaction,
  { partnerId, slug, published }: Page,
): Promise<void> {
  if (!published) return;
  await tx.$executeRaw`
    UPDATE "Page" SET "formerSlugs" = array_remove("formerSlugs", ${slug})
    WHERE "partnerId" = ${partnerId}::uuid AND ${slug} = ANY("formerSlugs")`;
}
