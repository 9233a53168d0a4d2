import type pg from "pg";
import { contentTypeOf, storageKey } from "@/lib/server/assets/asset-files";
import { storage } from "@/lib/server/infra/storage";
import type { Entry } from "./archive";
import { inBatches } from "./batches";

export interface AssetId {
  partnerId: string;
  name: string;
}

/** How many files are on their way at once, which hides a bucket's latency and bounds memory. */
export const FILES_AT_ONCE = 8;

/** Strict, because the name becomes a path. */
const ENTRY_NAME = /^files\/([\da-f-]{36})\/(\w[\w.-]*)$/;

export function assetOf(entryName: string): AssetId | undefined {
  const [, partnerId, name] = ENTRY_NAME.exec(entryName) ?? [];
  return partnerId && name ? { partnerId, name } : undefined;
}

/** Each asset's bytes; they are undefined where the store lacks the file. */
export async function* readFiles(client: pg.Client): AsyncGenerator<[AssetId, Entry | undefined]> {
  const query = `SELECT "partnerId", name FROM "Asset"`;
  for await (const assets of inBatches<AssetId>(client, query, FILES_AT_ONCE)) {
    yield* await Promise.all(assets.map(readFile));
  }
}

async function readFile(asset: AssetId): Promise<[AssetId, Entry | undefined]> {
  const bytes = await storage().get(storageKey(asset.partnerId, asset.name));
  const name = `files/${asset.partnerId}/${asset.name}`;
  return [asset, bytes && { name, bytes: Buffer.from(bytes) }];
}

export async function storeFiles(files: [AssetId, Buffer][]): Promise<void> {
  await Promise.all(
    files.map(([{ partnerId, name }, bytes]) =>
      storage().put(storageKey(partnerId, name), bytes, contentTypeOf(name)),
    ),
  );
}

export async function noteReplacedFiles(client: pg.Client): Promise<void> {
  await client.query(`CREATE TEMP TABLE replaced_files AS SELECT "partnerId", name FROM "Asset"`);
}

/** Once the restore has committed. The store cannot be listed, so nothing else would find them. */
export async function deleteReplacedFiles(client: pg.Client): Promise<void> {
  const query = `TABLE replaced_files EXCEPT SELECT "partnerId", name FROM "Asset"`;
  await client.query("BEGIN");
  for await (const assets of inBatches<AssetId>(client, query, FILES_AT_ONCE)) {
    const keys = assets.map(({ partnerId, name }) => storageKey(partnerId, name));
    await Promise.all(keys.map((key) => storage().delete(key)));
  }
  await client.query("COMMIT");
}
