import { storage } from "@/lib/server/infra/storage";
import { transaction } from "@/lib/server/infra/transaction";
import { contentTypeOf, storageKey } from "./asset-files";
import { takeFilesTurn } from "./remove-files";
import { storeAssets } from "./store-assets";

/**
 * `storeAssets`, for files that may have been here before. Names come from content, so the job that
 * removes a deleted asset's file can strike between a new upload's bytes and its row.
 */
export const storeUpload: typeof storeAssets = async (actor, partnerId, uploadName, files) => {
  const names = await storeAssets(actor, partnerId, uploadName, files);
  const stored = Object.entries(files).flatMap(([kind, file]) =>
    file ? [{ name: String(names[kind]), bytes: file.bytes }] : [],
  );
  await transaction(async (tx) => {
    // Any removal that began before the rows existed is over once this turn comes.
    await takeFilesTurn(tx, partnerId);
    const where = { partnerId, name: { in: stored.map(({ name }) => name) } };
    await tx.asset.updateMany({ where, data: { unusedSince: null } });
  });
  await Promise.all(
    stored.map(async ({ name, bytes }) => {
      const key = storageKey(partnerId, name);
      if (!(await storage().get(key))) await storage().put(key, bytes, contentTypeOf(name));
    }),
  );
  return names;
};
