// `npm run bench:portal`. Add `-- --quick` to leave out the memory run. See docs/performance.md.
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { pageFaces } from "@/lib/server/fonts/used-faces";
import { connectDatabase, disconnectDatabase } from "@/lib/server/infra/database";
import { loadPortal } from "@/lib/server/portal/load-portal";
import { portalMetadata } from "@/lib/server/portal/metadata";
import { loadSite } from "@/lib/server/sites/load-site";
import { startApp } from "../support/app";
import { send } from "../support/http";
import { startPostgres } from "../support/postgres";
import { removeFolder, scratchFolder } from "../support/scratch";
import { startProxy } from "../support/tcp-proxy";
import { startBaseline } from "./portal/baselines";
import { startInstallation } from "./portal/installation";
import {
  hostsOf,
  median,
  milliseconds,
  requestsPerSecond,
  residentMegabytes,
  scriptKilobytes,
  visitAll,
} from "./portal/measure";

const ROUNDS = 5;
const SECONDS = 3;
const [FEW, ACTIVE, STORED, UNKNOWN] = [10, 500, 10_000, 100_000];

const round = (value: number) => Number(value.toFixed(2));
const stops: (() => unknown)[] = [];

async function running<T extends { stop: () => unknown }>(starting: Promise<T>) {
  const service = await starting;
  stops.unshift(() => service.stop());
  return service;
}

/** What the real home page is rendered from, so that the baselines render the same. */
async function captureData(databaseUrl: string) {
  connectDatabase(databaseUrl);
  const site = (await loadSite({ slug: "p0" }))!;
  const portal = await loadPortal({
    ...site,
    mode: "system",
    mount: "host",
    isModeForced: false,
    isSignedIn: false,
  });
  await disconnectDatabase();
  const metadata = portalMetadata(portal, { path: "/" });
  return JSON.stringify({ portal, metadata, faces: pageFaces(portal.settings) });
}

async function requireSameMarkup(ports: number[]) {
  const pages = await Promise.all(ports.map((port) => send(port, "p0.localhost")));
  const bodies = pages.map(({ text }) => /<div data-part="portal".*<\/footer>/s.exec(text)?.[0]);
  if (!bodies[0] || new Set(bodies).size > 1) throw new Error("The baselines render other markup.");
  console.log("Page sizes in bytes:", pages.map(({ bytes }) => bytes.length).join(", "));
}

async function throughput(subjects: Record<string, [port: number, partners: number]>) {
  const rounds: Record<string, number>[] = [];
  // The first round warms each server up, and is not counted.
  for (let count = 0; count <= ROUNDS; count++) {
    const rates = {};
    for (const [name, [port, partners]] of Object.entries(subjects)) {
      if (count === 0) await visitAll(port, hostsOf(partners), 200);
      rates[name] = Math.round(await requestsPerSecond(port, hostsOf(partners), SECONDS));
    }
    if (count > 0) rounds.push(rates);
  }
  console.table(rounds);
  const ratio = (a, b) => round(median(rounds.map((rates) => rates[a] / rates[b])));
  return {
    vsRecipe: ratio("ours", "recipe"),
    vsStatic: ratio("ours", "static"),
    atTenThousand: ratio("oursAtScale", "ours"),
  };
}

/** On a second, fresh server, whose database traffic is watched. */
async function latencies(first) {
  const proxy = await running(startProxy(first.env.DATABASE_URL));
  const { port } = await running(
    startApp({ DATA_DIR: first.env.DATA_DIR, DATABASE_URL: proxy.url }),
  );
  const cold: number[] = [];
  for (const host of hostsOf(100)) cold.push(await milliseconds(() => send(port, host)));
  const warmQueries = await proxy.countQueries(() => visitAll(port, hostsOf(100), 200));

  const spread: number[] = [];
  for (let count = 10; count < 30; count++) {
    await first.api("PATCH", "/partners/p0/themes/default/draft", {
      brand: { tagline: `Take ${count}` },
    });
    await first.api("POST", "/partners/p0/themes/default/publish");
    spread.push(
      await milliseconds(async () => {
        for (let tries = 0; tries < 5000; tries++) {
          if ((await send(port, "p0.localhost")).text.includes(`Take ${count}`)) return;
        }
        throw new Error("The second server never showed the publish.");
      }),
    );
  }
  return {
    firstRenderMs: round(cold[0]),
    coldRenderMs: round(median(cold)),
    warmQueries,
    slowestSpreadMs: round(Math.max(...spread)),
  };
}

async function memory({ port, pid }) {
  const readings: number[] = [];
  for (const [hosts, status] of [
    [hostsOf(STORED), 200],
    [hostsOf(UNKNOWN, "nobody"), 404],
  ] as const) {
    for (let start = 0; start < hosts.length; start += hosts.length / 5) {
      await visitAll(port, hosts.slice(start, start + hosts.length / 5), status);
      readings.push(residentMegabytes(pid));
    }
  }
  console.log(
    "Resident MB after each fifth of the partners, then of the unknown hosts:",
    readings.join(", "),
  );
  return { memoryMb: readings.at(-1), highestMemoryMb: Math.max(...readings) };
}

let result;
try {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
  const folder = scratchFolder();
  stops.unshift(() => removeFolder(folder));
  const postgres = await running(startPostgres());
  const small = await running(startInstallation(postgres.url, folder, FEW));
  const large = await running(startInstallation(postgres.url, folder, STORED));
  const [{ size }] = await large.sql("SELECT pg_database_size(current_database()) AS size");

  const data = await captureData(small.env.DATABASE_URL);
  const BENCH_DATA = join(folder, "data.json");
  writeFileSync(BENCH_DATA, data);
  await small.sql(`CREATE TABLE recipe (slug text PRIMARY KEY, data json)`);
  await small.sql(`INSERT INTO recipe SELECT slug, $1::json FROM "Partner"`, [data]);
  const recipe = await running(startBaseline("recipe", { DATABASE_URL: small.env.DATABASE_URL }));
  const fixed = await running(startBaseline("static", { BENCH_DATA }));
  await requireSameMarkup([small.port, recipe.port, fixed.port]);

  const scripts = [
    await scriptKilobytes(small.port, "p0.localhost", "/"),
    await scriptKilobytes(fixed.port, "localhost", "/empty"),
  ];
  result = {
    ...(await throughput({
      ours: [small.port, FEW],
      oursAtScale: [large.port, ACTIVE],
      recipe: [recipe.port, FEW],
      static: [fixed.port, FEW],
    })),
    extraScriptKb: round(scripts[0] - scripts[1]),
    databaseKbPerPartner: round(size / STORED / 1024),
    ...(await latencies(large)),
    ...(process.argv.includes("--quick") ? {} : await memory(large)),
  };
} finally {
  for (const stop of stops) await stop();
}
console.log(JSON.stringify(result));
