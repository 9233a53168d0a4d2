import { expect } from "@playwright/test";
import pg from "pg";

/** A server's whole database, which a test can save, compare and put back. */
export async function watchDatabase(url: string) {
  const client = new pg.Client(url);
  await client.connect();
  // Work that starts by the clock would look like the effect of a call.
  await client.query(`SET synchronous_commit = off; DELETE FROM pgboss.schedule`);
  const { rows } = await client.query(
    `SELECT quote_ident(tablename) AS name FROM pg_tables WHERE schemaname = 'public'`,
  );
  const tables: string[] = rows.map(({ name }) => name);
  const forEachTable = (statement) => tables.map(statement).join(";");

  // A refused call may still count against a rate limit.
  const digests = [...tables.filter((name) => name !== '"RateLimit"'), "pgboss.job"].map(
    (name) =>
      `(SELECT md5(string_agg(t::text, '' ORDER BY t::text)) FROM ${name} t) AS ${name.replace(".", "_")}`,
  );

  async function count(from: string): Promise<number> {
    return (await client.query(`SELECT count(*)::int FROM ${from}`)).rows[0].count;
  }

  /** Drops waiting jobs and lets running ones end, so that none writes later. */
  async function settle() {
    const remaining = async () => {
      await client.query(`DELETE FROM pgboss.job WHERE state <> 'active'`);
      return count("pgboss.job");
    };
    await expect.poll(remaining, { intervals: [20] }).toBe(0);
  }

  return {
    count,
    run: (sql: string) => client.query(sql),
    /** A hash of each table. */
    digest: async () => (await client.query(`SELECT ${digests.join()}`)).rows[0],
    async save() {
      await settle();
      const copies = forEachTable((name) => `CREATE TABLE saved.${name} AS TABLE ${name}`);
      await client.query(`CREATE SCHEMA saved; ${copies}`);
    },
    async restore(then = "") {
      await settle();
      const refill = (name) => `DELETE FROM ${name}; INSERT INTO ${name} TABLE saved.${name}`;
      // As a replica, foreign keys neither cascade nor mind the order of the tables.
      await client.query(
        `SET LOCAL session_replication_role = replica; ${forEachTable(refill)}; ${then}`,
      );
    },
    close: () => client.end(),
  };
}
