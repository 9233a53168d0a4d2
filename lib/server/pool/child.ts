// What each process of the pool runs. The launcher bundles it, and the watchdog beside it.
import { closeSync, existsSync, openSync, readdirSync } from "node:fs";
import { devNull, getPriority, setPriority } from "node:os";
import { Worker } from "node:worker_threads";
import { type AppError, isAppError } from "@/lib/validation/errors";
import { type TaskName, TASKS } from "./tasks";

export interface Job {
  name: TaskName;
  args: unknown[];
}

export interface Reply {
  value?: unknown;
  /** A clone keeps only an error's message, so its fields travel by themselves. */
  refusal?: Pick<AppError, "code" | "message" | "issues" | "details">;
  /** The child's size after the job. */
  bytes: number;
}

// Native libraries complain about bad input on standard error, which is the server's JSON log.
// This comes before any other thread of ours, which could take the free descriptor in between.
closeSync(2);
openSync(devNull, "w");

// Linux has a priority for each thread. They are listed first, so that the watchdog keeps its own.
const threads = existsSync("/proc/self/task") ? readdirSync("/proc/self/task").map(Number) : [0];
const watchdog = new Worker(new URL("watchdog.js", import.meta.url));
watchdog.unref();
// Far enough below the server that it always goes first, and near enough that a busy one still
// leaves us a quarter of a core.
const priority = Math.min(19, getPriority() + 5);
for (const thread of threads) {
  try {
    setPriority(thread, priority);
  } catch {
    // The thread has just ended, or a sandbox forbids this. The work is still worth doing.
  }
}

// Ctrl-C reaches the whole group, but the server still needs us while it finishes its requests.
process.on("SIGINT", () => undefined);

export default async function runJob({ name, args }: Job): Promise<Reply> {
  const task = TASKS[name];
  const run = (await task.load()) as (...args: unknown[]) => unknown;
  watchdog.postMessage(task.seconds);
  try {
    return { value: await run(...args), bytes: process.memoryUsage.rss() };
  } catch (error) {
    if (!isAppError(error)) throw error;
    const { code, message, issues, details } = error;
    return { refusal: { code, message, issues, details }, bytes: process.memoryUsage.rss() };
  } finally {
    watchdog.postMessage(undefined);
  }
}
