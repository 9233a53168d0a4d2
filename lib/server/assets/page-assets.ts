import { cutPage, type Page } from "@/lib/server/api/paging";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import type { PageQuery } from "@/lib/validation/api";
import { assetUses } from "./asset-uses";
import type { ListedAsset } from "./list-assets";

/** A partner's files by name, from a cursor, which skips nothing while files come and go. */
export async function pageAssets(
  actor: Actor,
  slug: string,
  { cursor, limit }: PageQuery,
): Promise<Page<ListedAsset>> {
  const { id: partnerId } = await requirePartner(actor, slug, "viewer");
  const uses = await assetUses(db(), partnerId);
  const rows = await db().asset.findMany({
    where: { partnerId, name: { gt: cursor } },
    select: { name: true, kind: true, label: true, size: true, createdAt: true },
    orderBy: { name: "asc" },
    take: limit + 1,
  });
  const assets = rows.map((row) => ({ ...row, uses: uses.get(row.name) ?? [] }));
  return cutPage(assets, limit, ({ name }) => name);
}
