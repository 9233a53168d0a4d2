// A thread of each child. The child's own may be stuck in native code, which only a signal ends.
import { parentPort } from "node:worker_threads";
import { POOL_LIMITS } from "./limits";

const INTERVAL_MS = 10;

let timer: NodeJS.Timeout | undefined;

parentPort?.on("message", (seconds: number | undefined) => {
  clearInterval(timer);
  if (seconds === undefined) return;
  const before = process.cpuUsage();
  timer = setInterval(() => {
    const { user, system } = process.cpuUsage(before);
    if (user + system > seconds * 1e6 || process.memoryUsage.rss() > POOL_LIMITS.bytes) {
      process.kill(process.pid, "SIGKILL");
    }
  }, INTERVAL_MS);
});
