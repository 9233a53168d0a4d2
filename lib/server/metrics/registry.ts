import { collectDefaultMetrics, Counter, Gauge, Registry } from "prom-client";
import { connection, db } from "@/lib/server/infra/database";
import { withDeadline } from "@/lib/server/infra/deadline";
import { viewCounter } from "@/lib/server/usage/view-counter";

/** A scrape matters most while the database hangs, and Prometheus waits only ten seconds. */
const DATABASE_MS = 2000;

interface JobCount {
  queue: string;
  state: string;
  count: number;
}

/** All that is read when it is scraped. No label takes its values from a partner or a request. */
export function createRegistry(): Registry {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  addViews([registry]);
  addDatabase([registry]);
  return registry;
}

function addViews(registers: Registry[]): void {
  const totals = [
    ["tincture_page_views_total", "Page views that this server has counted.", "counted"],
    ["tincture_page_views_dropped_total", "Page views lost for want of room.", "dropped"],
  ] as const;
  for (const [name, help, total] of totals) {
    new Counter({
      name,
      help,
      registers,
      collect() {
        this.reset();
        this.inc(viewCounter().totals[total]);
      },
    });
  }
  new Gauge({
    name: "tincture_page_views_waiting",
    help: "Page views that are not yet in the database.",
    registers,
    collect() {
      this.set(viewCounter().waiting);
    },
  });
}

function addDatabase(registers: Registry[]): void {
  new Gauge({
    name: "tincture_database_connections",
    help: "This server's pooled connections, and the queries that wait for one.",
    labelNames: ["state"],
    registers,
    collect() {
      const { totalCount, idleCount, waitingCount } = connection().pool;
      this.set({ state: "busy" }, totalCount - idleCount);
      this.set({ state: "idle" }, idleCount);
      this.set({ state: "waiting" }, waitingCount);
    },
  });

  const readJobs = jobReader();
  new Gauge({
    name: "tincture_database_up",
    help: "Whether the database answered this scrape in time.",
    registers,
    async collect() {
      this.set((await readJobs()) ? 1 : 0);
    },
  });
  new Gauge({
    name: "tincture_jobs",
    help: "Background jobs of the whole installation.",
    labelNames: ["queue", "state"],
    registers,
    async collect() {
      const jobs = await readJobs();
      this.reset();
      for (const { count, ...labels } of jobs ?? []) this.set(labels, count);
    },
  });
}

/** Callers share one query, so scrapes cannot pile up on a database that hangs. */
function jobReader(): () => Promise<JobCount[] | undefined> {
  let reading: Promise<JobCount[] | undefined> | undefined;
  return () => {
    reading ??= countJobs()
      .catch(() => undefined)
      .finally(() => (reading = undefined));
    return withDeadline(reading, DATABASE_MS, () => undefined);
  };
}

/** With a row for each queue and state, since an alert cannot compare a series that is missing. */
function countJobs(): Promise<JobCount[]> {
  return db().$queryRaw`
    SELECT queue, state, coalesce(count, 0) AS count
    FROM (SELECT name AS queue FROM pgboss.queue WHERE name !~ '^__') queues
    CROSS JOIN unnest(ARRAY['due', 'scheduled', 'running', 'failed']) state
    LEFT JOIN (
      SELECT name AS queue, count(*)::int, CASE
        WHEN state = 'active' THEN 'running' WHEN state = 'failed' THEN 'failed'
        WHEN start_after > now() THEN 'scheduled' ELSE 'due' END AS state
      FROM pgboss.job WHERE state NOT IN ('completed', 'cancelled') GROUP BY 1, 3
    ) jobs USING (queue, state)`;
}
