import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { FONT_NAME, IMAGE_NAME } from "@/lib/theme/asset-name";
import { AppError } from "@/lib/validation/errors";
import { assetUses } from "./asset-uses";
import { discardUnused } from "./discard-assets";

/** Deletes a file that no draft, version, item or page names. */
export async function deleteAsset(actor: Actor, slug: string, name: string): Promise<void> {
  const { id: partnerId } = await requirePartner(actor, slug, "editor");
  const isName = typeof name === "string" && (IMAGE_NAME.test(name) || FONT_NAME.test(name));
  if (!isName || (await db().asset.count({ where: { partnerId, name } })) === 0) {
    throw new AppError("not_found", "There is no such file.");
  }
  const isUsed = (await assetUses(db(), partnerId)).has(name);
  if (isUsed || (await discardUnused(actor, partnerId, { name })) === 0) {
    throw new AppError(
      "conflict",
      "A draft, a version or the portal's content uses this file, so it has to stay.",
    );
  }
}
