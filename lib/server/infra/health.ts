import { db } from "./database";

/** Throws unless the database answers. */
export async function checkReady(): Promise<void> {
  await db().$queryRaw`SELECT 1`;
}
