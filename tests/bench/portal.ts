// `npm run bench:portal -- [part …] [--quick] [--checkout <folder>]`. See docs/performance.md.
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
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
import { countingCost } from "./portal/counting";
import { memberCookie, startDemo, startInstallation } from "./portal/installation";
import {
  hostsOf,
  median,
  milliseconds,
  processorMs,
  rate,
  residentMegabytes,
  round,
  scriptKilobytes,
  visitAll,
} from "./portal/measure";
import { fileRates, firstVisit, lighthouseScores } from "./portal/whole-visit";

const [ROUNDS, TURNS] = [5, 20];
const SECONDS = 3;
const [FEW, ACTIVE, STORED, UNKNOWN] = [10, 500, 10_000, 100_000];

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

/** autocannon prepares its whole list on the clock, so every server's is as long. */
function homePages(partners: number) {
  return Array.from({ length: ACTIVE }, (_, at) => ({
    path: "/",
    headers: { host: `p${at % partners}.localhost` },
  }));
}

/** In many turns, since the two differ by less than one round does from the next. */
async function atScale(few, many) {
  await visitAll(few.port, hostsOf(FEW), 200);
  await visitAll(many.port, hostsOf(ACTIVE), 200);
  const sums = { few: 0, many: 0 };
  // The first turn warms up. The rest take two minutes, and so include looking each site up again.
  for (let turn = 0; turn <= TURNS; turn++) {
    const first = await rate(few.port, homePages(FEW), SECONDS);
    const second = await rate(many.port, homePages(ACTIVE), SECONDS);
    if (turn > 0) Object.assign(sums, { few: sums.few + first, many: sums.many + second });
  }
  console.log("Requests a second:", Math.round(sums.few / TURNS), Math.round(sums.many / TURNS));
  return { atTenThousand: round(sums.many / sums.few) };
}

async function throughput(subjects: Record<string, [port: number, partners: number]>) {
  const rounds: Record<string, number>[] = [];
  // The first round warms each server up, and is not counted.
  for (let count = 0; count <= ROUNDS; count++) {
    const rates = {};
    for (const [name, [port, partners]] of Object.entries(subjects)) {
      if (count === 0) await visitAll(port, hostsOf(partners), 200);
      rates[name] = Math.round(await rate(port, homePages(partners), SECONDS));
    }
    if (count > 0) rounds.push(rates);
  }
  console.table(rounds);
  const ratio = (a, b) => round(median(rounds.map((rates) => rates[a] / rates[b])));
  return {
    vsRecipe: ratio("ours", "recipe"),
    vsStatic: ratio("ours", "static"),
  };
}

/** A signed-in member's two kinds of page, beside the recipe's page for anyone. */
async function memberRates(ours, recipe) {
  const headers = { host: "p0.localhost", cookie: await memberCookie(ours) };
  const { text } = await send(ours.port, headers.host, "/", { headers });
  if (!text.includes('href="/account"')) throw new Error("The member is not signed in.");
  const rounds: Record<string, number>[] = [];
  for (let count = 0; count <= 3; count++) {
    const rateOf = async ({ port }, path) => Math.round(await rate(port, [{ path, headers }], 2));
    const before = processorMs(ours.pid);
    const home = await rateOf(ours, "/");
    const homeProcessorMs = round((processorMs(ours.pid) - before) / home / 2);
    const [membersOnly, usual] = [await rateOf(ours, "/prices"), await rateOf(recipe, "/")];
    if (count > 0) rounds.push({ home, membersOnly, recipe: usual, homeProcessorMs });
  }
  console.table(rounds);
  const ratio = (name) => round(median(rounds.map((rates) => rates[name] / rates.recipe)));
  return { memberHomeVsRecipe: ratio("home"), membersOnlyVsRecipe: ratio("membersOnly") };
}

/** On a second, fresh server, whose database traffic is watched. */
async function latencies(first) {
  const proxy = await running(startProxy(first.env.DATABASE_URL));
  const { port } = await running(
    startApp({
      DATA_DIR: first.env.DATA_DIR,
      AUTH_SECRET: first.env.AUTH_SECRET,
      DATABASE_URL: proxy.url,
    }),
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

/** Starts something when a part first needs it. */
function lazy<T>(start: () => Promise<T>) {
  let started: Promise<T> | undefined;
  return () => (started ??= start());
}

const { values: options, positionals: named } = parseArgs({
  options: { quick: { type: "boolean" }, checkout: { type: "string", default: "." } },
  allowPositionals: true,
});
const folder = scratchFolder();
stops.unshift(() => removeFolder(folder));

const databases = lazy(async () => (await running(startPostgres())).url);
const demo = lazy(async () =>
  running(startDemo(await databases(), folder, resolve(options.checkout))),
);
const small = lazy(async () => running(startInstallation(await databases(), folder, FEW)));
const large = lazy(async () => running(startInstallation(await databases(), folder, STORED)));
const data = lazy(async () => captureData((await small()).env.DATABASE_URL));

const recipe = lazy(async () => {
  const { sql, env } = await small();
  await sql(`CREATE TABLE recipe (slug text PRIMARY KEY, data json)`);
  await sql(`INSERT INTO recipe SELECT slug, $1::json FROM "Partner"`, [await data()]);
  return running(startBaseline("recipe", { DATABASE_URL: env.DATABASE_URL }));
});

async function pageRates() {
  const BENCH_DATA = join(folder, "data.json");
  writeFileSync(BENCH_DATA, await data());
  const [ours, stored, usual] = [await small(), await large(), await recipe()];
  const fixed = await running(startBaseline("static", { BENCH_DATA }));
  await requireSameMarkup([ours.port, usual.port, fixed.port]);
  const [{ size }] = await stored.sql("SELECT pg_database_size(current_database()) AS size");
  const scripts = [
    await scriptKilobytes(ours.port, "p0.localhost", "/sign-in"),
    await scriptKilobytes(fixed.port, "localhost", "/empty"),
  ];
  return {
    ...(await throughput({
      ours: [ours.port, FEW],
      recipe: [usual.port, FEW],
      static: [fixed.port, FEW],
    })),
    ...(await atScale(ours, stored)),
    extraScriptKb: round(scripts[0] - scripts[1]),
    databaseKbPerPartner: round(size / STORED / 1024),
  };
}

const PARTS = {
  visit: async () => firstVisit(await demo()),
  files: async () => fileRates(await demo()),
  lighthouse: async () => lighthouseScores(await demo()),
  members: async () => memberRates(await small(), await recipe()),
  pages: pageRates,
  counting: async () => countingCost(await small()),
  latency: async () => latencies(await large()),
  memory: async () => memory(await large()),
};

const result = {};
try {
  const names = Object.keys(PARTS);
  const unknown = named.find((name) => !names.includes(name));
  if (unknown) throw new Error(`There is no part "${unknown}". Choose from: ${names.join(", ")}.`);
  const byDefault = names.filter((name) => !(options.quick && name === "memory"));

  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
  for (const name of named.length > 0 ? named : byDefault) {
    const figures = await PARTS[name]();
    console.log(`${name}:`, figures);
    Object.assign(result, figures);
  }
} finally {
  for (const stop of stops) await stop();
}
console.log(JSON.stringify(result));
