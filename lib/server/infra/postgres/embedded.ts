import { existsSync } from "node:fs";
import { mkdir, realpath } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { lock } from "proper-lockfile";
import { log } from "@/lib/server/infra/log";
import { keptSecret } from "@/lib/server/infra/secrets";
import { createCluster, runningPort, startCluster, stopCluster } from "./cluster";

const LEASE = "hashtextextended('embedded', 0)";
const ATTEMPTS = 20;

export interface EmbeddedPostgres {
  url: string;
  /** Lets go of the server, and stops it if no other process is using it. */
  release(): Promise<void>;
}

/**
 * Starts the PostgreSQL in `dataDir`, or joins it if it runs. Each process holds a shared advisory
 * lock as its lease, which the server drops when that process dies, however it dies.
 */
export async function joinEmbeddedPostgres(dataDir: string): Promise<EmbeddedPostgres> {
  await mkdir(dataDir, { recursive: true });
  const folder = join(await realpath(dataDir), "postgres");
  const password = keptSecret(dataDir, "postgres");
  const urlOf = (port?: number): string =>
    `postgresql://postgres:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
  let port: number | undefined;
  let lease: pg.Client | undefined;
  let released = false;

  async function takeLease(): Promise<void> {
    port = runningPort(folder) ?? (await startCluster(folder, port));
    const client = new pg.Client({ connectionString: urlOf(port), connectionTimeoutMillis: 5000 });
    client.on("error", () => undefined);
    await client.connect();
    await client.query(`SELECT pg_advisory_lock_shared(${LEASE})`);
    lease = client.once("end", () => void revive());
  }

  async function revive(): Promise<void> {
    lease = undefined;
    while (!released && !lease) {
      await sleep(1000, undefined, { ref: false });
      await exclusively(folder, async () => (released ? undefined : takeLease())).catch((err) =>
        log().error({ err }, "The embedded database is down."),
      );
    }
  }

  await exclusively(folder, async () => {
    if (!existsSync(folder)) await createCluster(folder, password);
    await persistently(takeLease);
  });
  return {
    url: urlOf(port),
    release() {
      released = true;
      return exclusively(folder, async () => {
        const result = await lease?.query(`SELECT pg_try_advisory_lock(${LEASE}) AS alone`);
        await lease?.end();
        if (result?.rows[0].alone) await stopCluster(folder);
      });
    },
  };
}

/** A server that was just killed or is still recovering refuses its successor for a moment. */
async function persistently(work: () => Promise<void>): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (attempt === ATTEMPTS) throw error;
      await sleep(500);
    }
  }
}

async function exclusively(folder: string, work: () => Promise<void>): Promise<void> {
  const unlock = await lock(folder, {
    realpath: false,
    stale: 5000,
    retries: { retries: 600, factor: 1, minTimeout: 100 },
    onCompromised: (err) => log().warn({ err }, "The data directory's lock was taken over."),
  });
  await work().finally(unlock);
}
