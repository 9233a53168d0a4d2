import { createHash, randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import pg from "pg";
import { SetupError } from "@/lib/server/infra/diagnosis";
import { appRoot } from "@/lib/server/infra/package-file";
import { withConnection } from "./connect";
import { dataApiRevocations, requireOwnership, requireRights } from "./rights";
import { findSchema } from "./schema";

/** Prisma's own ledger, so that its tools agree with us about what has been applied. */
const LEDGER = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY,
  checksum varchar(64) NOT NULL,
  finished_at timestamptz,
  migration_name varchar(255) NOT NULL,
  logs text,
  rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0
)`;

export const LEDGER_TABLE = "_prisma_migrations";

const ownFolder = (): string => join(appRoot(), "prisma", "migrations");

/**
 * Applies the pending migrations, all or none, and names them. `prisma migrate deploy` would
 * download a native engine on first use; the files and the ledger are the same.
 */
export async function migrate(url: string, folder: string = ownFolder()): Promise<string[]> {
  const schema = await findSchema(url);
  return withConnection(url, schema.searchPath, async (client) => {
    await requireRights(client, schema.name);
    await beginMigrating(client, schema.name);
    const pending = await migrateTo(client, await knownMigrations(folder), folder);
    await client.query("COMMIT");
    return pending;
  });
}

export async function knownMigrations(folder: string = ownFolder()): Promise<string[]> {
  return (await readdir(folder)).filter((name) => /^\d/.test(name)).sort();
}

export async function appliedMigrations(client: pg.Client): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(
    "SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY 1",
  );
  return rows.map((row) => row.name);
}

function readScript(folder: string, name: string): Promise<string> {
  return readFile(join(folder, name, "migration.sql"), "utf8");
}

/** The tables that these migrations make, with the ledger. Prisma's list of models lacks join tables. */
export async function tablesOf(names: string[], folder: string = ownFolder()): Promise<string[]> {
  const scripts = await Promise.all(names.map((name) => readScript(folder, name)));
  const made = scripts.join("").match(/(?<=(CREATE TABLE|RENAME TO) ")\w+/g) ?? [];
  return [LEDGER_TABLE, ...made];
}

/** Those of `wanted` that the database lacks. Throws if it could not be brought to them. */
export async function pendingMigrations(
  client: pg.Client,
  wanted: string[],
  folder: string = ownFolder(),
): Promise<string[]> {
  const { rows } = await client.query("SELECT to_regclass($1) AS ledger", [LEDGER_TABLE]);
  const applied = rows[0].ledger ? await appliedMigrations(client).catch(explain) : [];
  const unknown = applied.find((name) => !wanted.includes(name));
  if (unknown && !applied.some((name) => wanted.includes(name))) throw foreignTable(LEDGER_TABLE);
  if (unknown) {
    throw new SetupError(
      `The database has the migration ${unknown}, which this release lacks.`,
      "Run a newer release.",
    );
  }
  const pending = wanted.filter((name) => !applied.includes(name));
  if (applied.length === 0) await requireFreeNames(client, await tablesOf(pending, folder));
  else if (pending.length > 0) await requireOwnership(client, await tablesOf(applied, folder));
  return pending;
}

/** Begins the one transaction that may change the schema. It is in UTC, and has no time limit. */
export async function beginMigrating(client: pg.Client, schema: string): Promise<void> {
  await client.query(`BEGIN;
    SELECT set_config('tincture.former_time_zone', current_setting('TimeZone'), true);
    SET LOCAL TimeZone = 'UTC';
    SET LOCAL statement_timeout = 0;
    SELECT pg_advisory_xact_lock(hashtextextended('migrate', 0))`);
  // IF NOT EXISTS would ask for the right to create one even so.
  const { rowCount } = await client.query("SELECT FROM pg_namespace WHERE nspname = $1", [schema]);
  if (!rowCount) await client.query(`CREATE SCHEMA ${pg.escapeIdentifier(schema)}`);
}

/** Applies those of `wanted` that are pending, within `beginMigrating`'s transaction. */
export async function migrateTo(
  client: pg.Client,
  wanted: string[],
  folder: string = ownFolder(),
): Promise<string[]> {
  await client.query(LEDGER);
  const pending = await pendingMigrations(client, wanted, folder);
  for (const name of pending) {
    await apply(client, name, await readScript(folder, name)).catch(explain);
  }
  const revocations = await dataApiRevocations(client, await tablesOf(wanted, folder));
  for (const statement of revocations) await client.query(statement);
  return pending;
}

async function requireFreeNames(client: pg.Client, tables: string[]): Promise<void> {
  const { rows } = await client.query<{ name: string }>(
    `SELECT tablename AS name FROM pg_tables
     WHERE schemaname = current_schema() AND tablename = ANY($1) AND tablename <> $2`,
    [tables, LEDGER_TABLE],
  );
  if (rows[0]) throw foreignTable(rows[0].name);
}

function foreignTable(name: string): SetupError {
  return new SetupError(
    `The schema holds another program's tables, such as ${name}.`,
    "Add schema=tincture to the URL, or give Tincture a database of its own.",
  );
}

function explain(error: pg.DatabaseError): never {
  if (error.code !== "42501") throw error;
  throw new SetupError(
    `The database refuses this role: ${error.message}.`,
    "Connect as the role that owns Tincture's tables.",
    error,
  );
}

async function apply(client: pg.Client, name: string, script: string): Promise<void> {
  await client.query(script);
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, now(), 1)`,
    [randomUUID(), createHash("sha256").update(script).digest("hex"), name],
  );
}
