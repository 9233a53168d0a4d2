import pg from "pg";
import { SetupError } from "@/lib/server/infra/diagnosis";
import { log } from "@/lib/server/infra/log";
import { beginMigrating, knownMigrations, migrateTo } from "@/lib/server/infra/postgres/migrate";
import { requireRights } from "@/lib/server/infra/postgres/rights";
import { AppError, isAppError } from "@/lib/validation/errors";
import { readArchive } from "./archive";
import { dropEverything, isInstallation, liftForeignKeys, listTables, quoteAll } from "./catalogue";
import {
  type AssetId,
  assetOf,
  deleteReplacedFiles,
  FILES_AT_ONCE,
  noteReplacedFiles,
  storeFiles,
} from "./files";
import { type JobLoader, openJobLoader } from "./jobs";
import { hasLocalTimes, ignoreOffsets } from "./local-times";
import { inspectBackup, type Manifest } from "./manifest";
import { prepareSecret, requireSecret } from "./secret";
import { withSession } from "./session";
import { loadRows, tableOf } from "./tables";
import { highestRevision, outdateCachedPages, requireRoom } from "./target";

export interface RestoreOptions {
  /** Discards what the target holds. */
  replace?: boolean;
  /** Goes on although what was encrypted will be unreadable. */
  ignoreSecret?: boolean;
  signal?: AbortSignal;
}

export interface RestoreReport {
  createdAt: Date;
  partners: number;
  files: number;
  /** The migrations that the backup's release did not have. */
  migrated: string[];
  /** Tables in the backup that no migration makes, such as an operator's own. */
  skippedTables: string[];
}

/** Makes this installation what the backup holds, in one transaction. Servers may keep running. */
export async function restoreBackup(
  path: string,
  options: RestoreOptions = {},
): Promise<RestoreReport> {
  const { replace = false, ignoreSecret, signal } = options;
  const manifest = await inspectBackup(path, signal);
  if (!ignoreSecret) requireSecret(manifest.secret, path);

  return withSession(async (client, schema) => {
    await requireRights(client, schema);
    await requireRoom(client, await listTables(client), replace);
    const jobs = await openJobLoader(client);
    await beginMigrating(client, schema);
    const old = await listTables(client);
    const isReplacing = isInstallation(old);
    let revision = 0;
    if (isReplacing) {
      // Asked again under the lock, since a running server may have written meanwhile.
      await client.query(`LOCK ${quoteAll(old.map(({ name }) => name))}`);
      await requireRoom(client, old, replace);
      await noteReplacedFiles(client);
      revision = await highestRevision(client);
    }
    await dropEverything(client, old);
    await jobs.clear();

    await migrateTo(client, manifest.migrations);
    const loaded = await load(client, path, manifest, jobs, signal);
    const migrated = await migrateTo(client, await knownMigrations());
    const partners = await outdateCachedPages(client, revision);
    const adoptSecret = prepareSecret(manifest.secret);
    signal?.throwIfAborted();
    await client.query("COMMIT");
    adoptSecret();

    if (isReplacing) {
      await deleteReplacedFiles(client).catch((err: unknown) =>
        log().warn({ err }, "Some files of the replaced installation are still in the store."),
      );
    }
    return { ...loaded, partners, migrated, createdAt: new Date(manifest.createdAt) };
  }).catch(explain);
}

async function load(
  client: pg.Client,
  path: string,
  manifest: Manifest,
  jobs: JobLoader,
  signal?: AbortSignal,
): Promise<Pick<RestoreReport, "files" | "skippedTables">> {
  const made = (await listTables(client)).map(({ name }) => name);
  const tables = manifest.tables.filter(({ name }) => made.includes(name));
  const restoreForeignKeys = await liftForeignKeys(client);
  // Migrations add rows of their own, such as the shipped presets.
  await client.query(`TRUNCATE ${quoteAll(made)}`);
  const restoreTimes = hasLocalTimes(manifest.migrations) && (await ignoreOffsets(client, made));

  let files = 0;
  const waiting: [AssetId, Buffer][] = [];
  for await (const entry of readArchive(path)) {
    signal?.throwIfAborted();
    const table = tables.find(({ name }) => name === tableOf(entry.name));
    const asset = assetOf(entry.name);
    if (table) await loadRows(client, table, entry.bytes);
    if (entry.name.startsWith("jobs/")) await jobs.load(entry);
    if (!asset) continue;
    files++;
    // A file is named by its content, so storing it cannot spoil what a rollback brings back.
    if (waiting.push([asset, entry.bytes]) === FILES_AT_ONCE) await storeFiles(waiting.splice(0));
  }
  await storeFiles(waiting);

  if (restoreTimes) await restoreTimes();
  await restoreForeignKeys();
  for (const { name, value } of manifest.sequences) {
    await client.query("SELECT setval(to_regclass(quote_ident($1)), $2)", [name, value]);
  }
  const skipped = manifest.tables.filter((table) => !tables.includes(table));
  return { files, skippedTables: skipped.map(({ name }) => name) };
}

function explain(error: unknown): never {
  if (error instanceof SetupError) throw error;
  const isStore = isAppError(error) && error.cause instanceof Error;
  const cause = isStore ? error.cause : error;
  if (!(cause instanceof Error) || !(isStore || cause instanceof pg.DatabaseError)) throw error;
  const part = isStore ? "The file store" : "The database";
  throw new AppError(
    "unavailable",
    `${part} failed, so nothing was restored: ${cause.message || cause.name}`,
  );
}
