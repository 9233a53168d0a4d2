import { EventEmitter, once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import PgBoss from "pg-boss";
import { advisoryLock, connection, type Transaction } from "./database";
import { log } from "./log";
import { shared } from "./shared";
import { afterCommit, transaction } from "./transaction";

const POLL_MS = 2000;
const STOP_MS = 10_000;

/** What those who enqueue need to know. Kept apart from the handler, whose imports they are spared. */
export interface Queue<Data extends object> {
  name: string;
  /** Retries, expiry and order. A job that a killed server held is retried once it expires. */
  options?: Pick<
    PgBoss.SendOptions,
    "retryLimit" | "retryDelay" | "retryBackoff" | "expireInSeconds" | "priority"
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
  /** Emits a queue's name when this process adds to it, which spares the wait for a poll. */
  arrivals: new EventEmitter().setMaxListeners(0),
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
  if (!startAfter) afterCommit(tx, () => state.arrivals.emit(queue.name));
}

/** Works the queues in this process. Resolves to a function that stops, after the jobs in hand. */
export async function startWorkers(workers: Worker[]): Promise<() => Promise<void>> {
  const boss = await (state.sender = openWithQueues(workers));
  const stopping = new AbortController();
  const loops = workers.flatMap((worker) =>
    Array.from({ length: worker.concurrency ?? 1 }, () => work(boss, worker, stopping.signal)),
  );
  return async () => {
    stopping.abort();
    state.sender = undefined;
    for (const { queue } of workers) state.arrivals.emit(queue.name);
    await Promise.race([Promise.all(loops), sleep(STOP_MS, undefined, { ref: false })]);
    await boss.stop();
  };
}

/** Each queue is a table, and two servers that create them at the same moment deadlock. */
function openWithQueues(workers: Worker[]): Promise<PgBoss> {
  return transaction(async (tx) => {
    await advisoryLock(tx, "queues");
    const boss = await open({ maintenanceIntervalSeconds: 30, deleteAfterDays: 1 });
    for (const { queue, cron } of workers) {
      await ensureQueue(boss, queue.name);
      if (cron) await boss.schedule(queue.name, cron, {}, queue.options);
    }
    return boss;
  });
}

/** Not `boss.work`, which does not wait for a job's result to be stored, even when stopping. */
async function work(boss: PgBoss, worker: Worker, stopping: AbortSignal): Promise<void> {
  while (!stopping.aborted) {
    const didWork = await runNext(boss, worker).catch((err: unknown) => {
      log().warn({ err, queue: worker.queue.name }, "The job queue is not available.");
    });
    if (didWork || stopping.aborted) continue;
    const rested = new AbortController();
    const timer = setTimeout(() => rested.abort(), POLL_MS);
    await once(state.arrivals, worker.queue.name, { signal: rested.signal }).catch(() => undefined);
    clearTimeout(timer);
  }
}

async function runNext(boss: PgBoss, { queue: { name }, handle }: Worker): Promise<boolean> {
  const [job] = await boss.fetch(name, { includeMetadata: true });
  if (!job) return false;
  await handle(job.data as never, { isLast: job.retryCount >= job.retryLimit }).then(
    () => boss.complete(name, job.id),
    (err: unknown) => {
      log().warn({ err, queue: name }, "A job failed.");
      return boss.fail(name, job.id);
    },
  );
  return true;
}
