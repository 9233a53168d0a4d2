import { z } from "zod";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import type { Prisma } from "@/lib/server/infra/generated/client";
import { paginate } from "@/lib/server/infra/paginate";
import { containing, type ListQuery, listQuerySchema, type Paged } from "@/lib/validation/listing";
import { type AssetUse, assetUses } from "./asset-uses";

const PAGE_SIZE = 24;

const ORDERS = {
  newest: [{ createdAt: "desc" }, { kind: "asc" }, { name: "asc" }],
  name: [{ name: "asc" }],
} satisfies Record<string, Prisma.AssetOrderByWithRelationInput[]>;

const querySchema = listQuerySchema.extend({
  status: z.enum(["used", "unused"]).optional().catch(undefined),
  only: z.literal("pictures").optional().catch(undefined),
});

/** A colour sample is a small copy of a logo, which is there in full too. */
const NOT_PICTURES = ["font", "paletteSource"];

export interface ListedAsset {
  name: string;
  kind: string;
  label: string;
  /** In bytes. */
  size: number;
  createdAt: Date;
  uses: AssetUse[];
}

/** A partner's files, narrowed by `search`, `status` and `only`: newest first, or by name. */
export async function listAssets(
  actor: Actor,
  slug: string,
  query: ListQuery = {},
  order: keyof typeof ORDERS = "newest",
): Promise<Paged<ListedAsset>> {
  const { id: partnerId } = await requirePartner(actor, slug, "viewer");
  const { search, status, only, page, cursor, limit = PAGE_SIZE } = querySchema.parse(query);
  const uses = await assetUses(db(), partnerId);
  const names = { used: { in: [...uses.keys()] }, unused: { notIn: [...uses.keys()] } };
  const name = { ...(status && names[status]), gt: cursor };
  const kind = only && { notIn: NOT_PICTURES };
  const where = { partnerId, label: containing(search), name, kind };
  const list = await paginate(
    { limit, page },
    {
      total: order === "newest" ? await db().asset.count({ where }) : undefined,
      read: (range) =>
        db().asset.findMany({
          where,
          omit: { partnerId: true, unusedSince: true },
          orderBy: ORDERS[order],
          ...range,
        }),
      cursorOf: (asset) => asset.name,
    },
  );
  return { ...list, items: list.items.map((row) => ({ ...row, uses: uses.get(row.name) ?? [] })) };
}
