import PgBoss from "pg-boss";
import { connection, type Transaction } from "./database";
import { log } from "./log";
import { shared } from "./shared";
import { afterCommit } from "./transaction";

/** What those who enqueue need to know. Kept apart from the handler, whose imports they are spared. */
export interface Queue<Data extends object> {
  name: string;
  /** Retries and expiry. A job that a killed server held is retried once it expires. */
  options?: Pick<
    PgBoss.SendOptions,
    "retryLimit" | "retryDelay" | "retryBackoff" | "expireInSeconds"
  >;
  /** Never set; it ties the queue to its data's type. */
  data?: Data;
}

export interface Worker<Data extends object = never> {
  queue: Queue<object>;
  /** Throwing asks for a retry. It can run twice for one job, so it must be safe to repeat. */
  handle(data: Data, attempt: { isLast: boolean }): Promise<void>;
  /** Enqueues a job on this schedule, on one server only. */
  cron?: string;
  concurrency?: number;
}

const state = shared("jobs", () => ({
  queues: new Set<string>(),
  wakers: new Map<string, () => void>(),
  sender: undefined as Promise<PgBoss> | undefined,
}));

async function open(options: PgBoss.ConstructorOptions): Promise<PgBoss> {
  const boss = new PgBoss({
    ...options,
    db: { executeSql: (text, values) => connection().pool.query(text, values) },
  });
  boss.on("error", ({ message }) => log().warn({ reason: message }, "The job queue had an error."));
  return boss.start();
}

async function ensureQueue(boss: PgBoss, name: string): Promise<void> {
  if (state.queues.has(name)) return;
  await boss.createQueue(name);
  state.queues.add(name);
}

/** Adds a job that exists only if the transaction commits. */
export async function enqueue<Data extends object>(
  tx: Transaction,
  queue: Queue<Data>,
  data: Data,
  startAfter?: Date,
): Promise<void> {
  // A command has no workers; what it enqueues waits for a server.
  const boss = await (state.sender ??= open({ supervise: false, schedule: false }));
  await ensureQueue(boss, queue.name);
  const db: PgBoss.Db = {
    executeSql: async (text, values) => ({
      rows: await tx.$queryRawUnsafe<unknown[]>(text, ...values.map((value) => value ?? null)),
    }),
  };
  await boss.send(queue.name, data, { expireInSeconds: 120, ...queue.options, startAfter, db });
  if (!startAfter) afterCommit(tx, () => state.wakers.get(queue.name)?.());
}

/** Works the queues in this process. Resolves to a function that stops. */
export async function startWorkers(workers: Worker[]): Promise<() => Promise<void>> {
  const boss = await (state.sender = open({ maintenanceIntervalSeconds: 30, deleteAfterDays: 1 }));
  for (const worker of workers) {
    const { name } = worker.queue;
    await ensureQueue(boss, name);
    if (worker.cron) await boss.schedule(name, worker.cron, {}, worker.queue.options);
    const wake = (): void => ids.forEach((id) => boss.notifyWorker(id));
    const ids: string[] = [];
    while (ids.length < (worker.concurrency ?? 1)) ids.push(await work(boss, worker, wake));
    state.wakers.set(name, wake);
  }
  return async () => {
    state.wakers.clear();
    state.sender = undefined;
    await boss.stop({ timeout: 10_000 });
  };
}

function work(boss: PgBoss, worker: Worker, wake: () => void): Promise<string> {
  const { name } = worker.queue;
  return boss.work(name, { includeMetadata: true }, async (jobs) => {
    try {
      for (const { data, retryCount, retryLimit } of jobs) {
        await worker.handle(data as never, { isLast: retryCount >= retryLimit });
      }
    } catch (err) {
      log().warn({ err, queue: name }, "A job failed.");
      throw err;
    } finally {
      // Where there was one job there may be more, so the next poll does not wait.
      wake();
    }
  });
}
