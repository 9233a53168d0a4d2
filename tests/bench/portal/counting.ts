import autocannon from "autocannon";
import { startApp } from "../../support/app";
import { BROWSER } from "../../support/browser-headers";
import { hostsOf, processorMs, round, visitAll } from "./measure";

const VARIANTS = {
  off: { COUNT_VIEWS: "false" },
  counting: {},
  metrics: { METRICS_TOKEN: "m".repeat(32) },
};
/** Two processes that run the same code differ by a little, which this shows. */
const COPIES = 2;
const [WARM_UP, TURN, ROUNDS] = [20_000, 1000, 100];
const HOSTS = hostsOf(10);

async function visit(port: number, amount: number) {
  const requests = HOSTS.map((host) => ({
    path: "/",
    headers: { ...BROWSER, host, "accept-encoding": "gzip, br" },
  }));
  const url = `http://127.0.0.1:${port}`;
  const result = await autocannon({ url, connections: 10, amount, requests, sampleInt: 10 });
  if (result["2xx"] !== amount) throw new Error(`Only ${result["2xx"]} of ${amount} succeeded.`);
}

/** Processor time for a warm page, on fresh servers that differ in one setting and take turns. */
export async function countingCost({ env: { PORT, ...env }, sql }) {
  const names = Array(COPIES).fill(Object.keys(VARIANTS)).flat();
  const starts = names.map(async (name) => ({
    name,
    ...(await startApp({ ...env, ...VARIANTS[name] })),
  }));
  const stored = async () =>
    (await sql(`SELECT coalesce(sum(views), 0)::int AS views FROM "DailyViews"`))[0].views;
  const storedBefore = await stored();
  const rows: { name: string; microseconds: number }[] = [];
  try {
    const servers = await Promise.all(starts);
    for (const { port } of servers) {
      await visitAll(port, HOSTS, 200);
      await visit(port, WARM_UP);
    }
    // Read only at the two ends, so that the writing of batches is part of the figure.
    const before = servers.map(({ pid }) => processorMs(pid));
    for (let count = 0; count < ROUNDS; count++) {
      for (const { port } of count % 2 ? servers.toReversed() : servers) await visit(port, TURN);
    }
    for (const [at, { name, pid }] of servers.entries()) {
      const microseconds = ((processorMs(pid) - before[at]) * 1000) / (ROUNDS * TURN);
      rows.push({ name, microseconds: round(microseconds) });
    }
  } finally {
    await Promise.allSettled(starts.map(async (start) => (await start).stop()));
  }
  console.table(rows);

  const sent = names.filter((name) => name !== "off").length * (WARM_UP + ROUNDS * TURN);
  const counted = (await stored()) - storedBefore;
  if (counted !== sent) throw new Error(`${counted} views were stored, of ${sent}.`);
  const timeOf = (variant) =>
    rows.reduce((sum, { name, microseconds }) => sum + (name === variant ? microseconds : 0), 0);
  const percentMore = (variant) => round((timeOf(variant) / timeOf("off") - 1) * 100);
  return { countingPercent: percentMore("counting"), withMetricsPercent: percentMore("metrics") };
}
