import type pg from "pg";
import PgBoss from "pg-boss";
import type { Entry } from "./archive";
import { inBatches } from "./batches";

/** In the shape of pg-boss's `insert`, so that a backup does not depend on its tables' layout. */
type Job = Omit<PgBoss.JobInsert, "startAfter"> & { startAfter: string };

/** A running job counts as pending: nothing shows that it finished, and each is safe to repeat. */
const PENDING = `SELECT id, name, data, priority, start_after AS "startAfter",
    greatest(retry_limit - retry_count, 0) AS "retryLimit", retry_delay AS "retryDelay",
    retry_backoff AS "retryBackoff", extract(epoch FROM expire_in)::int AS "expireInSeconds"
  FROM pgboss.job WHERE state <= 'active' AND NOT starts_with(name, '__pgboss__')`;

export async function* dumpJobs(client: pg.Client): AsyncGenerator<Entry> {
  const { rows } = await client.query("SELECT to_regclass('pgboss.job') AS found");
  if (!rows[0].found) return;
  let count = 0;
  for await (const jobs of inBatches(client, PENDING, 500)) {
    yield { name: `jobs/${++count}.json`, bytes: Buffer.from(JSON.stringify(jobs)) };
  }
}

export interface JobLoader {
  clear(): Promise<unknown>;
  load(entry: Entry): Promise<void>;
}

/** Call it outside a transaction, because pg-boss installs its tables in one of its own. */
export async function openJobLoader(client: pg.Client): Promise<JobLoader> {
  const db: PgBoss.Db = { executeSql: (text, values) => client.query(text, values) };
  const boss = await new PgBoss({ db, supervise: false, schedule: false }).start();
  await boss.stop({ graceful: false });
  return {
    clear: () => client.query("DELETE FROM pgboss.job"),
    async load({ bytes }) {
      const jobs = JSON.parse(String(bytes)) as Job[];
      for (const name of new Set(jobs.map((job) => job.name))) await boss.createQueue(name);
      // pg-boss discards a job that has been due for two weeks, as one in an old backup has.
      const due = (job: Job): Date => new Date(Math.max(Date.parse(job.startAfter), Date.now()));
      await boss.insert(jobs.map((job) => ({ ...job, startAfter: due(job) })));
      // Checks now what would wait for the commit and stand in the way of the next new queue.
      await client.query("SET CONSTRAINTS ALL IMMEDIATE");
    },
  };
}
