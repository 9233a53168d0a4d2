import { join } from "node:path";
import Tinypool from "tinypool";
import { log } from "@/lib/server/infra/log";
import { appRoot } from "@/lib/server/infra/package-file";
import { AppError } from "@/lib/validation/errors";
import type { Job, Reply } from "./child";
import { FairQueue } from "./fair-queue";
import { POOL_LIMITS } from "./limits";
import { TASKS } from "./tasks";

const IDLE_MS = 60_000;
const RETRY_AFTER_SECONDS = 10;
/** How the watchdog and a crash end a child. Any other end says nothing about its input. */
const FATAL_SIGNALS = ["SIGKILL", "SIGSEGV", "SIGABRT", "SIGBUS", "SIGILL", "SIGTRAP", "SIGFPE"];

export class ProcessPool {
  private readonly queue: FairQueue;
  private readonly children: Tinypool;
  private readonly watched = new WeakSet<object>();
  /** Tinypool fails a job in the tick in which its child ends, but does not say how that ended. */
  private lastSignal = "";

  constructor(
    processes: number,
    private readonly limits: Record<keyof typeof POOL_LIMITS, number> = POOL_LIMITS,
  ) {
    this.queue = new FairQueue({ ...limits, slots: processes });
    const root = appRoot();
    this.children = new Tinypool({
      filename: join(/* turbopackIgnore: true */ root, ".build", "cli", "child.js"),
      runtime: "child_process",
      // Otherwise a file would travel as a JSON array of its bytes.
      serialization: "advanced",
      minThreads: 1,
      maxThreads: processes,
      idleTimeout: IDLE_MS,
      execArgv: [],
      // The server's secrets stay behind; HOME is for the font cache.
      env: { NODE_ENV: "production", TINCTURE_ROOT: root, HOME: process.env.HOME ?? "" },
    });
    this.children.on("error", (err) => log().warn({ err }, "An idle child process ended."));
  }

  async run(owner: string, job: Job): Promise<unknown> {
    const deadline = new AbortController();
    // Unlike AbortSignal.timeout, this timer also keeps a command alive until the reply.
    const timer = setTimeout(() => deadline.abort(), this.limits.seconds * 1000);
    const release = await this.queue.acquire(owner, deadline.signal);
    try {
      if (!release) throw busy();
      const { value, refusal, bytes } = await this.send(job, deadline.signal);
      if (bytes > this.limits.idleBytes) void this.children.recycleWorkers().catch(() => undefined);
      if (refusal) throw new AppError(refusal.code, refusal.message, refusal);
      return value;
    } finally {
      clearTimeout(timer);
      release?.();
    }
  }

  close(): Promise<void> {
    return this.children.destroy();
  }

  private async send(job: Job, signal: AbortSignal): Promise<Reply> {
    const reply = this.children.run(job, { signal });
    for (const child of this.children.threads) {
      if (this.watched.has(child)) continue;
      this.watched.add(child);
      child.once("exit", (_code, name: string | null) => {
        this.lastSignal = name ?? "";
        setImmediate(() => (this.lastSignal = ""));
      });
    }
    try {
      return (await reply) as Reply;
    } catch (error) {
      if (signal.aborted) throw busy();
      if (FATAL_SIGNALS.includes(this.lastSignal)) throw TASKS[job.name].tooCostly();
      const { message, stack } = error as Error;
      throw Object.assign(new Error(`The task ${job.name} failed: ${message}`), { stack });
    }
  }
}

function busy(): AppError {
  return new AppError(
    "rate_limited",
    `Too many files and edits are being processed. Try again in ${RETRY_AFTER_SECONDS} seconds.`,
    { details: { retryAfter: RETRY_AFTER_SECONDS } },
  );
}
