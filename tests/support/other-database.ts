import { cpSync } from "node:fs";
import { join } from "node:path";
import { connectDatabase, connection, disconnectDatabase } from "@/lib/server/infra/database";
import "@/lib/server/infra/jobs";
import { openDatabase } from "@/lib/server/infra/open-database";
import { migrate } from "@/lib/server/infra/postgres/migrate";
import { shared } from "@/lib/server/infra/shared";
import { scratchPath, withSettings } from "./backup";

/** For integration tests: runs `work` as a process started with this URL would, migrations and all. */
export async function onDatabase(DATABASE_URL, work) {
  const usual = connection().url;
  const forgetQueues = () =>
    Object.assign(
      shared("jobs", () => ({})),
      { queues: new Set(), sender: undefined },
    );
  await disconnectDatabase();
  forgetQueues();
  try {
    return await withSettings({ DATABASE_URL }, async () => {
      const close = await openDatabase();
      return work().finally(close);
    });
  } finally {
    forgetQueues();
    connectDatabase(usual);
  }
}

/** Gives a database the tables of release 0.1.0. */
export async function migrateAsFirstRelease(url) {
  const folder = scratchPath("migrations");
  for (const name of ["20261220000000_init", "20261220030000_shipped_presets"]) {
    cpSync(join("prisma/migrations", name), join(folder, name), { recursive: true });
  }
  await migrate(url, folder);
}
