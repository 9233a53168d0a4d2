import { createHash, randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import type pg from "pg";
import { appRoot } from "@/lib/server/infra/package-file";
import { AppError } from "@/lib/validation/errors";
import { connect } from "./connect";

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
  const client = await connect(url);
  try {
    await beginMigrating(client);
    const pending = await migrateTo(client, await knownMigrations(folder), folder);
    await client.query("COMMIT");
    return pending;
  } finally {
    await client.end();
  }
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

/** Begins the one transaction that may change the schema. */
export async function beginMigrating(client: pg.Client): Promise<void> {
  await client.query("BEGIN");
  await client.query("SELECT pg_advisory_xact_lock(hashtextextended('migrate', 0))");
}

/** Applies those of `wanted` that are pending, within `beginMigrating`'s transaction. */
export async function migrateTo(
  client: pg.Client,
  wanted: string[],
  folder: string = ownFolder(),
): Promise<string[]> {
  await client.query(LEDGER);
  const applied = await appliedMigrations(client);
  refuseUnknown(applied.filter((name) => !wanted.includes(name)));
  const pending = wanted.filter((name) => !applied.includes(name));
  for (const name of pending) {
    await apply(client, name, await readFile(join(folder, name, "migration.sql"), "utf8"));
  }
  return pending;
}

function refuseUnknown(names: string[]): void {
  if (names.length === 0) return;
  throw new AppError(
    "conflict",
    `The database has the migration ${names[0]}, which this release lacks. Run a newer release.`,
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
