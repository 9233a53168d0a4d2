import { join } from "node:path";
import { onTestFinished } from "vitest";
import { settings } from "@/lib/server/infra/settings";
import { query } from "./postgres";
import { removeFolder, scratchFolder } from "./scratch";

/** A path in a folder that goes when the test ends. */
export function scratchPath(name = "backup.tar.gz") {
  const folder = scratchFolder();
  onTestFinished(() => removeFolder(folder));
  return join(folder, name);
}

export async function withSettings(changes, work) {
  const before = { ...settings() };
  Object.assign(settings(), changes);
  return work().finally(() => Object.assign(settings(), before));
}

/** Every row of every table, but for what a restore is meant to change. */
export async function allRows(url) {
  const tables = await query(
    url,
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename !~ '^_prisma'",
  );
  const columns = tables.map(
    ({ tablename: name }) =>
      `ARRAY(SELECT to_jsonb(t) - 'revision' FROM "${name}" t ORDER BY 1) AS "${name}"`,
  );
  return (await query(url, `SELECT ${columns.join()}`))[0];
}

export function pendingJobs(url) {
  return query(
    url,
    `SELECT id, name, data, retry_limit, retry_delay, retry_backoff, expire_in::text,
       CASE WHEN start_after > now() THEN start_after END AS waits_until
     FROM pgboss.job WHERE state <= 'active' ORDER BY id`,
  );
}
