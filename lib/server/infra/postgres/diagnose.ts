import { existsSync } from "node:fs";
import { join } from "node:path";
import type pg from "pg";
import type { Diagnosis } from "@/lib/server/infra/diagnosis";
import { settings } from "@/lib/server/infra/settings";
import { withConnection } from "./connect";
import { joinEmbeddedPostgres } from "./embedded";
import { knownMigrations, pendingMigrations, tablesOf } from "./migrate";
import { requireAccount } from "./programs";
import { dataApiRevocations, requireRights } from "./rights";
import { findSchema, type Schema } from "./schema";

/** Asks all that a start would, and migrates nothing. A fault that would stop one is thrown. */
export async function diagnoseDatabase(): Promise<Diagnosis> {
  const { DATABASE_URL, DATA_DIR } = settings();
  if (DATABASE_URL) return diagnoseUrl(DATABASE_URL);
  if (!existsSync(join(DATA_DIR, "postgres"))) {
    requireAccount();
    return { status: "ok", message: `The first start will create one in ${DATA_DIR}.` };
  }
  const { url, release } = await joinEmbeddedPostgres(DATA_DIR);
  return diagnoseUrl(url).finally(release);
}

export async function diagnoseDirectUrl(): Promise<Diagnosis> {
  const { DATABASE_DIRECT_URL: url } = settings();
  if (!url) return { status: "skipped", message: "DATABASE_DIRECT_URL is not set." };
  await withConnection(url, undefined, (client) => client.query("LISTEN doctor; UNLISTEN doctor"));
  return { status: "ok", message: "DATABASE_DIRECT_URL answers." };
}

async function diagnoseUrl(url: string): Promise<Diagnosis> {
  const schema = await findSchema(url);
  return withConnection(url, schema.searchPath, (client) => inspect(client, schema));
}

async function inspect(client: pg.Client, { name, notice }: Schema): Promise<Diagnosis> {
  await requireRights(client, name);
  const known = await knownMigrations();
  const pending = await pendingMigrations(client, known);
  if ((await dataApiRevocations(client, await tablesOf(known))).length > 0) {
    return {
      status: "failed",
      message:
        "The roles anon or authenticated can reach the tables, as through Supabase's Data API.",
      cure: "Start Tincture as the tables' owner, which takes those rights away.",
    };
  }
  if (notice) return { status: "warning", message: notice, cure: "Take schema out of the URL." };
  const [version] = String(
    (await client.query("SHOW server_version")).rows[0].server_version,
  ).split(" ");
  const state = pending.length > 0 ? "will be migrated at the next start" : "is up to date";
  return { status: "ok", message: `PostgreSQL ${version} answers. The schema ${name} ${state}.` };
}
