import pg from "pg";
import { AppError } from "@/lib/validation/errors";
import { isInstallation, type Table } from "./catalogue";
import { SITE_CHANNEL } from "@/lib/server/sites/changes";

/** What a first start writes unasked. A change to a preset shows in the audit log. */
const SELF_FILLING = ["Preset", "RateLimit", "SetupToken"];
const CLOCK_EPOCH_MS = Date.UTC(2026, 0);

/** Refuses a database that holds data, and in any case one that is another program's. */
export async function requireRoom(
  client: pg.Client,
  tables: Table[],
  replace: boolean,
): Promise<void> {
  if (tables[0] && !isInstallation(tables)) {
    const message = `The database has another program's tables, such as ${tables[0].name}. Give Tincture one of its own.`;
    throw new AppError("conflict", message);
  }
  if (replace) return;
  const filled: string[] = [];
  for (const { name } of tables.filter(({ name }) => !SELF_FILLING.includes(name))) {
    const { rowCount } = await client.query(`SELECT FROM ${pg.escapeIdentifier(name)} LIMIT 1`);
    if (rowCount) filled.push(name);
  }
  if (filled.length === 0) return;
  throw new AppError(
    "conflict",
    `This installation already holds data (${filled.join(", ")}). Add --replace to discard it.`,
  );
}

export async function highestRevision(client: pg.Client): Promise<number> {
  return (await client.query(`SELECT coalesce(max(revision), 0) AS n FROM "Partner"`)).rows[0].n;
}

/**
 * Pages are cached by revision, so one that came round again would show a page from after the
 * backup. Revisions go above those replaced, and above the clock's seconds, which outrun any that
 * a cache saw in a database that is gone. Resolves to the number of partners.
 */
export async function outdateCachedPages(
  client: pg.Client,
  replacedRevision: number,
): Promise<number> {
  const clock = Math.floor((Date.now() - CLOCK_EPOCH_MS) / 1000);
  const { rowCount } = await client.query(
    `UPDATE "Partner" SET revision = greatest(revision, $1, $2) + 1`,
    [replacedRevision, clock],
  );
  // To `watchSites`, a notice that names no partner means all of them.
  await client.query(`NOTIFY ${SITE_CHANNEL}`);
  return rowCount ?? 0;
}
