import { z } from "zod";
import { label } from "@/lib/routing/slug";
import {
  ITEM_LIMIT,
  itemSchema,
  PAGE_LIMIT,
  pageSchema,
  REDIRECT_LIMIT,
} from "@/lib/schemas/content";
import { id, moment, section, wholeNumber } from "@/lib/server/backup/partner/section";
import { recompileBody } from "@/lib/server/content/compiled-body";
import { renumber } from "@/lib/server/content/positions";

export const ITEMS = section({
  name: "items",
  table: "Item",
  orderBy: "t.position",
  most: ITEM_LIMIT,
  row: z.strictObject({ id, position: wholeNumber, ...itemSchema.shape }),
  load: (rows, { tx, partnerId, idFor }) =>
    tx.item.createMany({ data: rows.map((row) => ({ ...row, id: idFor(row.id), partnerId })) }),
  finish: ({ tx, partnerId }) => renumber(tx, "item", partnerId),
});

export const PAGES = section({
  name: "pages",
  table: "Page",
  orderBy: "t.position",
  hasLargeRows: true,
  most: PAGE_LIMIT,
  row: z.strictObject({
    id,
    position: wholeNumber,
    ...pageSchema.shape,
    // A page keeps an address that a later release has reserved.
    slug: label,
    formerSlugs: z.array(label).max(REDIRECT_LIMIT),
    dialect: z.enum(["current", "0.1.0"]),
    updatedAt: moment,
  }),
  computed: { dialect: `coalesce(t."compiledBody" ->> 'dialect', '0.1.0')` },
  async load(rows, { tx, partnerId, idFor, notes }) {
    for (const { dialect, ...row } of rows) {
      const compiledBody = await recompileBody(partnerId, row.body, dialect);
      if (compiledBody.fault)
        notes.push(`/${row.slug} is shown as plain text: ${compiledBody.fault}`);
      await tx.page.createMany({ data: { ...row, id: idFor(row.id), partnerId, compiledBody } });
    }
  },
  finish: ({ tx, partnerId }) => renumber(tx, "page", partnerId),
});
