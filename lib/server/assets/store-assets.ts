import { createHash } from "node:crypto";
import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { storage } from "@/lib/server/infra/storage";
import { transaction } from "@/lib/server/infra/transaction";
import { isAppError } from "@/lib/validation/errors";
import { line } from "@/lib/validation/text";
import { contentTypeOf, storageKey } from "./asset-files";
import { lockFiles, queueFileRemoval } from "./remove-files";
import { requireRoom } from "./storage-quota";

export interface NewAsset {
  bytes: Uint8Array;
  extension: string;
  /** When that is not its key among the files. */
  kind?: string;
  width?: number;
  height?: number;
}

type Names<Files> = { [Kind in keyof Files]: string };

/**
 * Stores the files made from one upload, by kind, and returns their names. The bytes go first, so
 * that a row never points at a missing file.
 */
export async function storeAssets<Files extends Partial<Record<string, NewAsset>>>(
  actor: Actor,
  partnerId: string,
  uploadName: string,
  files: Files,
): Promise<Names<Files>> {
  const label = line(400).parse(uploadName.slice(0, 120));
  const named = Object.entries(files).flatMap(([key, file]) =>
    file ? [{ key, kind: file.kind ?? key, name: nameOf(file), bytes: file.bytes }] : [],
  );
  // A logo that suits dark as well is one file, of the first of its kinds.
  const assets = named.filter(
    ({ name }, at) => named.findIndex((other) => other.name === name) === at,
  );
  const put = ({ name, bytes }: (typeof assets)[number]): Promise<void> =>
    storage().put(storageKey(partnerId, name), bytes, contentTypeOf(name));
  const names = assets.map(({ name }) => name);

  // The check that counts is the one under the lock. This one spares the bucket a refused upload.
  await requireRoom(db(), partnerId, assets);
  const results = await Promise.allSettled(assets.map(put));
  const failure = results.find((result) => result.status === "rejected");
  if (failure) {
    // No row would ever name those that were stored. A full disk may fail this too.
    const stored = names.filter((_, index) => results[index]?.status === "fulfilled");
    await transaction((tx) => queueFileRemoval(tx, partnerId, stored)).catch(() => undefined);
    throw failure.reason;
  }
  await transaction(async (tx) => {
    await lockFiles(tx, partnerId);
    await requireRoom(tx, partnerId, assets);
    const where = { partnerId, name: { in: names } };
    await tx.asset.updateMany({ where, data: { unusedSince: null } });
    await tx.asset.createMany({
      data: assets.map(({ kind, name, bytes }) => ({
        kind,
        name,
        partnerId,
        label,
        size: bytes.length,
      })),
      skipDuplicates: true,
    });
    await record(tx, actor, { action: "asset.uploaded", summary: `Uploaded ${label}`, partnerId });
  }).catch(async (error: unknown) => {
    if (isAppError(error)) await transaction((tx) => queueFileRemoval(tx, partnerId, names));
    throw error;
  });
  // Names come from content, so the removal of an earlier, deleted copy may have struck between
  // the bytes and the rows. Now that we have held the lock, any such removal is over.
  await Promise.all(
    assets.map(
      async (asset) => (await storage().get(storageKey(partnerId, asset.name))) ?? put(asset),
    ),
  );
  return Object.fromEntries(named.map(({ key, name }) => [key, name])) as Names<Files>;
}

function nameOf({ bytes, extension, width, height }: NewAsset): string {
  const hash = createHash("sha256").update(bytes).digest("hex").slice(0, 32);
  return `${hash}${width ? `-${width}x${height}` : ""}.${extension}`;
}
