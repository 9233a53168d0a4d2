import type pg from "pg";

const UTC_MIGRATION = "20261220040000_utc";

/**
 * Before that migration a time's digits were UTC, and its offset was only the server's zone. So a
 * backup of such a database is written in that zone, and is read without its offsets.
 */
export function hasLocalTimes(migrations: string[]): boolean {
  return !migrations.includes(UTC_MIGRATION);
}

/**
 * Makes the tables' times plain ones, which ignore an offset as they are loaded. Resolves to a
 * function that makes them instants again, by the session's zone, which is UTC.
 */
export async function ignoreOffsets(
  client: pg.Client,
  tables: string[],
): Promise<() => Promise<void>> {
  const { rows } = await client.query<{ alter: string; precision: number }>(
    `SELECT format('ALTER TABLE %I ALTER %I TYPE', table_name, column_name) AS alter,
       datetime_precision::int AS precision
     FROM information_schema.columns WHERE table_schema = current_schema()
       AND table_name = ANY($1) AND udt_name = 'timestamptz'`,
    [tables],
  );
  const retype = async (type: string): Promise<void> => {
    await client.query(rows.map((row) => `${row.alter} ${type}(${row.precision})`).join(";"));
  };
  await retype("timestamp");
  return () => retype("timestamptz");
}
