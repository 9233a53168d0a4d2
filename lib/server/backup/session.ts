import type pg from "pg";
import { connect } from "@/lib/server/infra/postgres/connect";
import { joinEmbeddedPostgres } from "@/lib/server/infra/postgres/embedded";
import { findSchema } from "@/lib/server/infra/postgres/schema";
import { settings } from "@/lib/server/infra/settings";

/** Values must be spelled alike on every server, and none of its time limits suits a whole copy. */
const SETUP = `SET DateStyle = ISO; SET IntervalStyle = postgres; SET extra_float_digits = 3;
  SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0`;

/** Runs `work` on a connection of its own to the database as it is, without migrating it. */
export async function withSession<T>(
  work: (client: pg.Client, schema: string) => Promise<T>,
): Promise<T> {
  const { DATABASE_URL, DATABASE_DIRECT_URL, DATA_DIR } = settings();
  const { url, release } = DATABASE_URL
    ? { url: DATABASE_DIRECT_URL ?? DATABASE_URL, release: async () => undefined }
    : await joinEmbeddedPostgres(DATA_DIR);
  let client: pg.Client | undefined;
  try {
    const { name, searchPath } = await findSchema(url, DATABASE_URL);
    client = await connect(url, searchPath);
    await client.query(SETUP);
    return await work(client, name);
  } finally {
    // Ending the connection rolls back whatever was not committed.
    await client?.end();
    await release();
  }
}
