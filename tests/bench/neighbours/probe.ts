// Visits another partner's portal and weighs the app, until its parent asks for the figures.
import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { send } from "../../support/http";

const PATHS = ["/", "/brand/theme.css", "/api/health"];
const PAUSE_MS = 25;
const GIVE_UP_MS = 60_000;

const [port, pid, host] = process.argv.slice(2);
const figures = { waitMs: 0, probes: 0, failedProbes: 0, peakMb: 0 };
let isStopped = false;

/** Of a process and all below it. Pages that they share count for each, so this errs high. */
function residentKb(id: string): number {
  try {
    const own = Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1] ?? 0);
    const children = readdirSync(`/proc/${id}/task`).flatMap(
      (task) => readFileSync(`/proc/${id}/task/${task}/children`, "utf8").match(/\d+/g) ?? [],
    );
    return children.reduce((sum, child) => sum + residentKb(child), own);
  } catch {
    // It has just ended.
    return 0;
  }
}

async function repeat(work) {
  do {
    await work();
    await sleep(PAUSE_MS);
  } while (!isStopped);
}

async function visit(path: string) {
  const start = performance.now();
  const answer = await Promise.race([
    send(Number(port), host, path).catch(() => undefined),
    sleep(GIVE_UP_MS, undefined, { ref: false }),
  ]);
  figures.waitMs = Math.max(figures.waitMs, Math.round(performance.now() - start));
  figures.probes++;
  if (answer?.status !== 200) figures.failedProbes++;
}

function weigh() {
  figures.peakMb = Math.max(figures.peakMb, Math.round(residentKb(pid) / 1024));
}

if (residentKb(pid) === 0) throw new Error("Memory is read from /proc, so this needs Linux.");
for (const path of PATHS) await send(Number(port), host, path);
process.on("message", () => (isStopped = true)).on("disconnect", () => process.exit());
process.send!("ready");
await Promise.all([repeat(weigh), ...PATHS.map((path) => repeat(() => visit(path)))]);
process.send!(figures, () => process.disconnect());
