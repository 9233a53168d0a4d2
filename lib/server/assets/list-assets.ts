import { z } from "zod";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import {
  containing,
  listingSchema,
  type ListQuery,
  pageOf,
  type Paging,
  rowsOf,
} from "@/lib/validation/listing";
import { type AssetUse, assetUses } from "./asset-uses";

const PAGE_SIZE = 24;

const querySchema = listingSchema.extend({
  status: z.enum(["used", "unused"]).optional().catch(undefined),
});

export interface ListedAsset {
  name: string;
  kind: string;
  label: string;
  /** In bytes. */
  size: number;
  createdAt: Date;
  uses: AssetUse[];
}

/** A page of a partner's files, newest first, narrowed by `search` and `status`. */
export async function listAssets(
  actor: Actor,
  slug: string,
  query: ListQuery = {},
): Promise<Paging & { assets: ListedAsset[] }> {
  const { id: partnerId } = await requirePartner(actor, slug, "viewer");
  const { search, status, page } = querySchema.parse(query);
  const uses = await assetUses(db(), partnerId);
  const names = { used: { in: [...uses.keys()] }, unused: { notIn: [...uses.keys()] } };
  const where = { partnerId, label: containing(search), name: status && names[status] };
  const paging = pageOf(page, PAGE_SIZE, await db().asset.count({ where }));
  const rows = await db().asset.findMany({
    where,
    omit: { partnerId: true, unusedSince: true },
    orderBy: [{ createdAt: "desc" }, { kind: "asc" }, { name: "asc" }],
    ...rowsOf(paging),
  });
  return { ...paging, assets: rows.map((row) => ({ ...row, uses: uses.get(row.name) ?? [] })) };
}
