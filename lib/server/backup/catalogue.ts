import pg from "pg";
import { LEDGER_TABLE } from "@/lib/server/infra/postgres/migrate";
import type { Manifest } from "./manifest";

export type Table = Manifest["tables"][number];

const IN_OUR_SCHEMA = "(SELECT oid FROM pg_namespace WHERE nspname = current_schema())";

/** What belongs to an extension, or is part of another object, is not ours to copy or drop. */
function standsAlone(oid: string): string {
  return `NOT EXISTS (SELECT FROM pg_depend WHERE objid = ${oid} AND deptype IN ('e', 'i'))`;
}

export function quoteAll(names: string[]): string {
  return names.map(pg.escapeIdentifier).join(", ");
}

/** Every table but the ledger of migrations, which a restore writes anew. */
export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
     FROM pg_class c JOIN pg_attribute ON attrelid = c.oid
     WHERE relnamespace = ${IN_OUR_SCHEMA} AND relkind = 'r' AND relname <> $1
       AND attnum > 0 AND NOT attisdropped AND attgenerated = '' AND ${standsAlone("c.oid")}
     GROUP BY relname ORDER BY relname`,
    [LEDGER_TABLE],
  );
  return rows;
}

export function isInstallation(tables: Table[]): boolean {
  return ["Partner", "ThemeVersion"].every((name) => tables.some((table) => table.name === name));
}

export async function listSequences(client: pg.Client): Promise<Manifest["sequences"]> {
  const { rows } = await client.query<Manifest["sequences"][number]>(
    `SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
     WHERE schemaname = current_schema() AND last_value IS NOT NULL`,
  );
  return rows;
}

/** Drops whatever migrations make. The schema itself stays, as we may not own it. */
export async function dropEverything(client: pg.Client, tables: Table[]): Promise<void> {
  const names = [LEDGER_TABLE, ...tables.map(({ name }) => name)];
  await client.query(`DROP TABLE IF EXISTS ${quoteAll(names)} CASCADE`);
  const { rows } = await client.query<{ drop: string }>(
    `SELECT format('DROP TYPE IF EXISTS %s CASCADE', oid::regtype) AS drop FROM pg_type t
       WHERE typnamespace = ${IN_OUR_SCHEMA} AND typtype = 'e' AND ${standsAlone("t.oid")}
     UNION ALL SELECT format('DROP SEQUENCE IF EXISTS %s CASCADE', oid::regclass) FROM pg_class c
       WHERE relnamespace = ${IN_OUR_SCHEMA} AND relkind = 'S' AND ${standsAlone("c.oid")}
     UNION ALL SELECT format('DROP ROUTINE IF EXISTS %s CASCADE', oid::regprocedure) FROM pg_proc p
       WHERE pronamespace = ${IN_OUR_SCHEMA} AND ${standsAlone("p.oid")}
         AND pg_get_userbyid(proowner) = current_user`,
  );
  for (const { drop } of rows) await client.query(drop);
}

/**
 * Lets tables be filled in any order, without a superuser's powers. Resolves to a function that
 * puts the foreign keys back, which checks every row.
 */
export async function liftForeignKeys(client: pg.Client): Promise<() => Promise<void>> {
  const { rows } = await client.query<{ drop: string; add: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname,
         pg_get_constraintdef(oid)) AS add
     FROM pg_constraint WHERE contype = 'f' AND connamespace = ${IN_OUR_SCHEMA}`,
  );
  for (const { drop } of rows) await client.query(drop);
  return async () => {
    for (const { add } of rows) await client.query(add);
  };
}
