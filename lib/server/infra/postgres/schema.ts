import pg from "pg";
import { SetupError } from "@/lib/server/infra/diagnosis";
import { parametersOf } from "./client-config";
import { withConnection } from "./connect";

/** The PostgreSQL schema that holds our tables, or will. */
export interface Schema {
  name: string;
  /** Set when a connection must ask for the schema, because its own path leads elsewhere. */
  searchPath?: string;
  /** Says why, when this is not the schema that the URL names. */
  notice?: string;
}

interface Survey {
  role: string;
  database: string;
  path: string[];
  /** The schemas that hold an installation. */
  installed: string[];
}

const MAX_NAME_BYTES = 63;

const SURVEY = `SELECT quote_ident(current_user) AS role, quote_ident(current_database()) AS database,
  current_schemas(false)::text[] AS path,
  ARRAY(
    SELECT nspname::text FROM pg_namespace n JOIN pg_class ON relnamespace = n.oid
    WHERE relname IN ('Partner', 'ThemeVersion', '_prisma_migrations')
    GROUP BY nspname HAVING count(*) = 3 ORDER BY 1
  ) AS installed`;

/**
 * Where the tables are; for a new installation, the URL's `schema` or else the role's own default.
 * When `url` is a way past a pooler, `mainUrl` is the one that names the schema.
 */
export async function findSchema(url: string, mainUrl: string = url): Promise<Schema> {
  const named = parametersOf(mainUrl).get("schema") || undefined;
  if (named && (Buffer.byteLength(named) > MAX_NAME_BYTES || /["\0]|^pg(_|boss$)/.test(named))) {
    throw new SetupError(
      `The URL's schema cannot be called ${named}.`,
      `Choose a name of up to ${MAX_NAME_BYTES} bytes, such as tincture.`,
    );
  }
  const survey = await withConnection(
    url,
    undefined,
    async (client) => (await client.query<Survey>(SURVEY)).rows[0] as Survey,
  );
  const name = choose(survey, named);
  const searchPath = survey.path[0] === name ? undefined : name;
  if (searchPath) await requireSearchPath(url, searchPath, survey);
  const notice =
    named && named !== name
      ? `The URL names the schema ${named}, but the tables are in ${name} and stay there.`
      : undefined;
  return { name, searchPath, notice };
}

function choose({ path, installed }: Survey, named?: string): string {
  // Release 0.1.0 kept its data in public, whatever the URL or the search path said.
  const existing = ["public", ...(named ? [named] : path)].find((name) => installed.includes(name));
  if (existing) return existing;
  if (installed.length === 0) return named ?? path[0] ?? "public";
  throw new SetupError(
    `This database already holds an installation, in the schema ${installed[0]}.`,
    `Set schema=${installed[0]} in the URL. A second installation needs a database of its own, ` +
      "since two would take each other's jobs.",
  );
}

/**
 * The path is asked for while connecting. A pooler then passes it on, refuses it or drops it, all of
 * which show here. After a `SET` it would seem to work, and hand the path to its other clients.
 */
async function requireSearchPath(url: string, name: string, survey: Survey): Promise<void> {
  const path = pg.escapeIdentifier(name);
  const isGranted = await withConnection(url, name, async (client) => {
    return (await client.query("SHOW search_path")).rows[0].search_path === path;
  }).catch((error: Error) => {
    if (/startup (parameter|option)/i.test(error.message)) return false;
    throw error;
  });
  if (isGranted) return;
  throw new SetupError(
    `The connection pooler does not pass on the schema ${name}.`,
    "With a role that only Tincture uses, run this and then restart the pooler: " +
      `CREATE SCHEMA IF NOT EXISTS ${path} AUTHORIZATION ${survey.role}; ` +
      `ALTER ROLE ${survey.role} IN DATABASE ${survey.database} SET search_path = ${path};`,
  );
}
