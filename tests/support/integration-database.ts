// Runs before each integration test file, which gets a database and a data folder of its own.
import { afterAll, inject } from "vitest";
import { openDatabase } from "@/lib/server/infra/open-database";
import { readSettings } from "@/lib/server/infra/settings";
import { shared } from "@/lib/server/infra/shared";
import { createDatabase } from "./postgres";
import { removeFolder, scratchFolder } from "./scratch";

const DATA_DIR = scratchFolder();
const DATABASE_URL = await createDatabase(inject("postgresUrl"));
// A test changes one with `Object.assign(settings(), …)`.
shared("settings", () =>
  readSettings({ DATA_DIR, DATABASE_URL, DNS_SERVERS: "127.0.0.1:1", LOG_LEVEL: "silent" }),
);
const close = await openDatabase();

afterAll(async () => {
  await close();
  removeFolder(DATA_DIR);
});
