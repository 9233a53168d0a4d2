import { connectDatabase, disconnectDatabase } from "./database";
import { log } from "./log";
import { joinEmbeddedPostgres } from "./postgres/embedded";
import { migrate } from "./postgres/migrate";
import { findSchema } from "./postgres/schema";
import { settings } from "./settings";

/** Makes `db()` ready, embedded or not and fully migrated. Resolves to a function that closes. */
export async function openDatabase(): Promise<() => Promise<void>> {
  const { DATABASE_URL, DATA_DIR } = settings();
  const { url, release } = DATABASE_URL
    ? { url: DATABASE_URL, release: async () => undefined }
    : await joinEmbeddedPostgres(DATA_DIR);
  try {
    await migrate(url);
    const schema = await findSchema(url);
    if (schema.notice) log().warn(schema.notice);
    connectDatabase(url, schema);
  } catch (error) {
    await release();
    throw error;
  }
  return () => disconnectDatabase().finally(release);
}
