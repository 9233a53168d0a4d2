import { readdirSync, readFileSync } from "node:fs";
import { getPriority } from "node:os";
import { afterEach, expect, test } from "vitest";
import { POOL_LIMITS } from "@/lib/server/pool/limits";
import { ProcessPool } from "@/lib/server/pool/process-pool";
import { turbulenceSvg } from "../../support/heavy-inputs";
import { logoBytes } from "../../support/logos";

let pool: ProcessPool;
afterEach(() => pool.close());

const read = (owner: string, bytes: Uint8Array) =>
  pool.run(owner, { name: "readLogoPixels", args: [bytes] });
const LOGO = logoBytes("figma.svg");
const PIXELS = { data: expect.any(Uint8Array) };

function children() {
  const pids = readFileSync(`/proc/self/task/${process.pid}/children`, "utf8");
  return pids.split(" ").filter(Boolean).map(Number);
}

/** The processor time that the children have used, in clock ticks. */
function ticks() {
  const stats = children().map((pid) => readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1]);
  return stats.reduce((sum, stat) => sum + Number(stat.split(" ")[11]), 0);
}

test("a refusal comes back with its code and fields, and a fault as a plain error", async () => {
  pool = new ProcessPool(2);
  await expect(pool.run("a", { name: "prepareFont", args: [LOGO] })).rejects.toMatchObject({
    name: "AppError",
    code: "unsupported_format",
    issues: [{ path: "file" }],
  });
  await expect(pool.run("a", { name: "prepareFont", args: [] })).rejects.toMatchObject({
    name: "Error",
    message: expect.stringContaining("prepareFont failed"),
  });
});

test("past its queue or its deadline a job is told to retry, and its child is ended", async () => {
  pool = new ProcessPool(2, { ...POOL_LIMITS, seconds: 1, waitingEach: 1 });
  const order: number[] = [];
  const jobs = [0, 1, 2].map((n) => read("a", turbulenceSvg()).finally(() => order.push(n)));
  const busy = { reason: { code: "rate_limited", details: { retryAfter: 10 } } };
  const first = process.platform === "linux" ? children() : [];
  expect(await Promise.allSettled(jobs)).toMatchObject([busy, busy, busy]);
  expect(order[0]).toBe(2);
  for (const pid of first) await expect.poll(children, { timeout: 9000 }).not.toContain(pid);
});

test.runIf(process.platform === "linux")(
  "a child runs at low priority, without the server's environment",
  async () => {
    process.env.AUTH_SECRET = "a secret that no child process may see";
    pool = new ProcessPool(2);
    await read("a", LOGO);
    const [pid] = children();
    const threads = readdirSync(`/proc/${pid}/task`).map((thread) => getPriority(Number(thread)));
    // All but the watchdog.
    expect(threads.filter((priority) => priority <= getPriority()).length).toBeLessThanOrEqual(1);
    expect(readFileSync(`/proc/${pid}/environ`, "utf8")).not.toContain("AUTH_SECRET");
  },
);

test.runIf(process.platform === "linux")(
  "a crash is blamed on the input and a stop is not; the next job runs after either",
  async () => {
    pool = new ProcessPool(1);
    await read("a", LOGO);
    for (const [signal, name] of [
      ["SIGABRT", "AppError"],
      ["SIGTERM", "Error"],
    ] as const) {
      const idle = ticks();
      const job = read("a", turbulenceSvg());
      // A child that ends before it has the job says nothing about the input.
      await expect.poll(ticks, { timeout: 9000 }).toBeGreaterThan(idle + 10);
      for (const pid of children()) process.kill(pid, signal);
      await expect(job).rejects.toMatchObject({ name });
      expect(await read("a", LOGO)).toMatchObject(PIXELS);
    }
  },
);

test("a child that has grown is replaced without failing a job", async () => {
  pool = new ProcessPool(2, { ...POOL_LIMITS, idleBytes: 0 });
  const jobs = [..."abab"].map((owner) => read(owner, LOGO));
  expect(await Promise.all(jobs)).toMatchObject([PIXELS, PIXELS, PIXELS, PIXELS]);
});
