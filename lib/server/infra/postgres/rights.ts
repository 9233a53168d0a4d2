import type pg from "pg";
import { SetupError } from "@/lib/server/infra/diagnosis";

const OLDEST_VERSION = 13;

/** Supabase serves over HTTP whatever these may read, and grants them each new table in public. */
const API_ROLES = ["anon", "authenticated"];

/** The schema may hold another program's tables too. */
const IS_OURS = `relname = ANY($1)
  AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())`;

interface Rights {
  role: string;
  database: string;
  version: number;
  isReadOnly: boolean;
  mayAddSchemas: boolean;
  needsSchemas: boolean;
  /** Those of ours that exist, and that the role may not fill. */
  closedSchemas: string[];
}

// pg-boss installs itself with CREATE SCHEMA IF NOT EXISTS, which takes the right even if it does.
const RIGHTS = `SELECT quote_ident(current_user) AS role, quote_ident(current_database()) AS database,
  current_setting('server_version_num')::int / 10000 AS version,
  current_setting('transaction_read_only')::bool AS "isReadOnly",
  has_database_privilege(current_database(), 'CREATE') AS "mayAddSchemas",
  NOT EXISTS (SELECT FROM pg_namespace WHERE nspname = $1) OR NOT EXISTS (
    SELECT FROM pg_tables WHERE schemaname = 'pgboss' AND tablename = 'version'
  ) AS "needsSchemas",
  ARRAY(
    SELECT quote_ident(nspname) FROM pg_namespace WHERE nspname IN ($1, 'pgboss')
      AND NOT (has_schema_privilege(oid, 'USAGE') AND has_schema_privilege(oid, 'CREATE'))
  ) AS "closedSchemas"`;

/** Refuses a database that could not be migrated, and names all that it lacks at once. */
export async function requireRights(client: pg.Client, schema: string): Promise<void> {
  const rights = (await client.query<Rights>(RIGHTS, [schema])).rows[0] as Rights;
  const { role, database, version, closedSchemas } = rights;
  if (version < OLDEST_VERSION) {
    throw new SetupError(`This is PostgreSQL ${version}.`, `Use ${OLDEST_VERSION} or newer.`);
  }
  if (rights.isReadOnly) {
    throw new SetupError(
      "The database is read-only.",
      "Give the URL of the primary server, and see that its disk is not full.",
    );
  }
  const grants = closedSchemas.map((name) => `GRANT USAGE, CREATE ON SCHEMA ${name} TO ${role};`);
  if (rights.needsSchemas && !rights.mayAddSchemas) {
    grants.push(`GRANT CREATE ON DATABASE ${database} TO ${role};`);
  }
  if (grants.length === 0) return;
  throw new SetupError(
    `The role ${role} may not create Tincture's tables.`,
    `As the database's owner, run: ${grants.join(" ")}`,
  );
}

/** Only a table's owner may alter it, whatever else has been granted. */
export async function requireOwnership(client: pg.Client, tables: string[]): Promise<void> {
  const { rows } = await client.query<{ role: string; owner: string }>(
    `SELECT quote_ident(current_user) AS role, relowner::regrole::text AS owner FROM pg_class
     WHERE ${IS_OURS} AND NOT pg_has_role(relowner, 'USAGE') LIMIT 1`,
    [tables],
  );
  if (!rows[0]) return;
  const { role, owner } = rows[0];
  throw new SetupError(
    `The tables belong to the role ${owner}, so ${role} may not migrate them.`,
    `Connect as ${owner}, or make ${role} the owner of the tables and of those in the schema pgboss.`,
  );
}

/** The statements that would take our tables out of Supabase's Data API. None, if they are not in it. */
export async function dataApiRevocations(client: pg.Client, tables: string[]): Promise<string[]> {
  const { rows } = await client.query<{ statement: string }>(
    `SELECT format('REVOKE ALL ON %I FROM %s', relname, string_agg(DISTINCT rolname::text, ', ')) AS statement
     FROM pg_class, aclexplode(relacl) granted JOIN pg_roles r ON r.oid = granted.grantee
     WHERE ${IS_OURS} AND rolname = ANY($2) AND r.oid <> relowner GROUP BY relname`,
    [tables, API_ROLES],
  );
  return rows.map(({ statement }) => statement);
}
