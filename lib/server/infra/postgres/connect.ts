import pg from "pg";
import { AppError } from "@/lib/validation/errors";

/** A connection outside the pool, for work that outlasts its timeouts or precedes its schema. */
export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  // A broken connection fails its next query, and must not end the process as well.
  client.on("error", () => undefined);
  await client.connect().catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.message || cause.code;
    throw new AppError("unavailable", `Cannot reach the database of DATABASE_URL: ${reason}`);
  });
  return client;
}
