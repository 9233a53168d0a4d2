import { randomBytes } from "node:crypto";
import pg from "pg";
import { joinEmbeddedPostgres } from "@/lib/server/infra/postgres/embedded";
import { removeFolder, scratchFolder } from "./scratch";

/** A real PostgreSQL on loopback, which leaves nothing behind. */
export async function startPostgres() {
  const folder = scratchFolder();
  const { url, release } = await joinEmbeddedPostgres(folder);
  // Only a crash of the whole machine could tell the difference.
  await query(url, "ALTER SYSTEM SET fsync = off");
  await query(url, "SELECT pg_reload_conf()");
  return { url, stop: () => release().finally(() => removeFolder(folder)) };
}

export async function query(url, text, values?) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text, values).finally(() => client.end())).rows;
}

/** The URL of a new, empty database on the server at `serverUrl`. */
export async function createDatabase(serverUrl) {
  const url = new URL(serverUrl);
  url.pathname = `test_${randomBytes(6).toString("hex")}`;
  await query(serverUrl, `CREATE DATABASE ${url.pathname.slice(1)}`);
  return url.href;
}

/** As on a managed service: the role is no superuser, and at most owns its database. */
export async function createManagedDatabase(serverUrl, { isOwner = true } = {}) {
  const adminUrl = await createDatabase(serverUrl);
  const name = new URL(adminUrl).pathname.slice(1);
  await query(adminUrl, `CREATE ROLE ${name} LOGIN PASSWORD 'p'`);
  if (isOwner) await query(adminUrl, `ALTER DATABASE ${name} OWNER TO ${name}`);
  const url = Object.assign(new URL(adminUrl), { username: name, password: "p" }).href;
  return { name, url, asAdmin: (sql) => query(adminUrl, sql) };
}
