import { z } from "zod";
import { moment, section, wholeNumber } from "@/lib/server/backup/partner/section";
import { FONT_NAME, IMAGE_NAME } from "@/lib/theme/asset-name";
import { line } from "@/lib/validation/text";

/** Strict, because the name becomes a path, and its extension the type that it is served as. */
export const assetName = z
  .string()
  .refine((name) => IMAGE_NAME.test(name) || FONT_NAME.test(name), "Name an image or a font.");

export const ASSETS = section({
  name: "assets",
  table: "Asset",
  orderBy: "t.name",
  row: z.strictObject({
    name: assetName,
    kind: z.string().regex(/^[a-z][A-Za-z\d]{0,39}$/, "Give a kind such as logo."),
    label: line(400),
    size: wholeNumber,
    createdAt: moment,
  }),
  async load(rows, { tx, partnerId, awaitedFiles }) {
    await tx.asset.createMany({ data: rows.map((row) => ({ ...row, partnerId })) });
    for (const { name, size } of rows) awaitedFiles.set(name, size);
  },
});
