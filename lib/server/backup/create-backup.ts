import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import type pg from "pg";
import { storageKey } from "@/lib/server/assets/asset-files";
import { appliedMigrations } from "@/lib/server/infra/postgres/migrate";
import { settings } from "@/lib/server/infra/settings";
import { AppError } from "@/lib/validation/errors";
import { type Entry, MANIFEST, writeArchive } from "./archive";
import { isInstallation, listSequences, listTables, quoteAll } from "./catalogue";
import { type AssetId, readFiles } from "./files";
import { dumpJobs } from "./jobs";
import { hasLocalTimes } from "./local-times";
import { FORMAT, type Manifest } from "./manifest";
import { describeSecret } from "./secret";
import { withSession } from "./session";
import { dumpTable } from "./tables";
import { writeWhole } from "./write-whole";

const ATTEMPTS = 3;
const MISSING_NAMED = 20;

export interface BackupOptions {
  /** Overwrites an existing file, once the new one is whole. */
  replace?: boolean;
  signal?: AbortSignal;
}

export interface BackupReport {
  partners: number;
  files: number;
  bytes: number;
  /** Files that the database names but the store lacks, with the keys of the first few. */
  missing: { count: number; keys: string[] };
  hasSecret: boolean;
}

interface Tally extends Omit<BackupReport, "bytes" | "missing"> {
  missingCount: number;
  missing: AssetId[];
}

/** Writes the whole installation, as it stood at one moment, to `path`. Servers may keep running. */
export async function createBackup(
  path: string,
  options: BackupOptions = {},
): Promise<BackupReport> {
  const { DATABASE_URL, DATA_DIR } = settings();
  if (!DATABASE_URL && !existsSync(join(DATA_DIR, "postgres"))) throw noInstallation(DATA_DIR);
  const { missing, missingCount, ...tally } = await writeWhole(path, options, (draft) =>
    withSession((client) => write(client, draft, options.signal)),
  );
  const keys = missing.map(({ partnerId, name }) => storageKey(partnerId, name));
  return { ...tally, missing: { count: missingCount, keys } };
}

/** The store has no snapshots. If a file was deleted after ours began, a later one is whole. */
async function write(client: pg.Client, path: string, signal?: AbortSignal): Promise<Tally> {
  for (let attempt = 1; ; attempt++) {
    const tally: Tally = { partners: 0, files: 0, missingCount: 0, missing: [], hasSecret: false };
    await rm(path, { force: true });
    await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
    await writeArchive(path, snapshot(client, tally), signal);
    await client.query("COMMIT");
    if (attempt === ATTEMPTS || !(await wasAnyDeleted(client, tally.missing))) return tally;
  }
}

async function* snapshot(client: pg.Client, tally: Tally): AsyncGenerator<Entry> {
  const tables = await listTables(client);
  if (!isInstallation(tables)) throw noInstallation("the database");
  // Holds off a migration, and nothing else.
  await client.query(`LOCK ${quoteAll(tables.map(({ name }) => name))} IN ACCESS SHARE MODE`);
  const manifest: Manifest = {
    product: "tincture",
    format: FORMAT,
    createdAt: new Date().toISOString(),
    secret: describeSecret(),
    migrations: await appliedMigrations(client),
    sequences: await listSequences(client),
    tables,
  };
  if (!hasLocalTimes(manifest.migrations)) await client.query("SET LOCAL TimeZone = 'UTC'");
  tally.hasSecret = manifest.secret !== undefined;
  tally.partners = (await client.query(`SELECT count(*)::int FROM "Partner"`)).rows[0].count;

  yield { name: MANIFEST, bytes: Buffer.from(JSON.stringify(manifest, null, 2)) };
  for (const table of tables) yield* dumpTable(client, table);
  yield* dumpJobs(client);
  for await (const [asset, entry] of readFiles(client)) {
    if (entry) {
      tally.files++;
      yield entry;
    } else if (++tally.missingCount <= MISSING_NAMED) {
      tally.missing.push(asset);
    }
  }
}

async function wasAnyDeleted(client: pg.Client, assets: AssetId[]): Promise<boolean> {
  const query = `SELECT FROM "Asset" WHERE "partnerId" = $1 AND name = $2`;
  for (const { partnerId, name } of assets) {
    if ((await client.query(query, [partnerId, name])).rowCount === 0) return true;
  }
  return false;
}

function noInstallation(where: string): AppError {
  const advice = "Run this in the server's folder, with its settings.";
  return new AppError("not_found", `There is no installation in ${where}. ${advice}`);
}
