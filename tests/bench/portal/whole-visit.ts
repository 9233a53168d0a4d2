import { fork } from "node:child_process";
import { once } from "node:events";
import { Agent, get } from "node:http";
import { join } from "node:path";
import { finished } from "node:stream/promises";
import { chromium } from "@playwright/test";
import lighthouse from "lighthouse";
import { freePort } from "@/lib/server/infra/postgres/cluster";
import { parseSizedName } from "@/lib/theme/asset-name";
import { launchOptions } from "../../support/chromium.mjs";
import { send } from "../../support/http";
import { median, processorMs, rate, round } from "./measure";

const DEMOS = ["fernhollow", "skerry", "voltlane"];
const HOST = "fernhollow.localhost";
const AS_BROWSER = { "accept-encoding": "gzip, deflate, br" };
const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 2, isMobile: true };
const SET_BY_NODE = ["date", "connection", "keep-alive", "transfer-encoding", "content-length"];
const VISITS = 500;
const LIGHTHOUSE_RUNS = 5;
const METRICS = {
  lcpMs: "largest-contentful-paint",
  fcpMs: "first-contentful-paint",
  blockingMs: "total-blocking-time",
  layoutShift: "cumulative-layout-shift",
  speedIndexMs: "speed-index",
};

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const fetchFile = (port, path, host = HOST) => send(port, host, path, { headers: AS_BROWSER });
const kilobytes = async (port, paths: string[]) => {
  const answers = await Promise.all(paths.map((path) => fetchFile(port, path)));
  return round(sum(answers.map(({ bytes }) => bytes.length)) / 1024);
};

/** What a phone with an empty cache asks for, scrolling to the end of the page. */
async function recordVisit(port: number, host: string, path = "/") {
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage(PHONE);
    const requests = new Map<string, string>();
    page.on("request", (request) => {
      const { pathname, search } = new URL(request.url());
      requests.set(pathname + search, request.resourceType());
    });
    await page.goto(`http://${host}:${port}${path}`);
    for (const picture of await page.locator("img:visible").all()) {
      await picture.evaluate((img: HTMLImageElement) => (img.scrollIntoView(), img.decode()));
    }
    // A headless browser has no tab to show the icon in.
    requests.set((await page.locator("link[rel=icon]").getAttribute("href"))!, "icon");
    return (type?: string) =>
      [...requests].filter(([, kind]) => !type || kind === type).map(([wanted]) => wanted);
  } finally {
    await browser.close();
  }
}

/** A Node server that sends, for each of `paths`, the bytes and headers that ours does. */
async function startBareServer(port: number, paths: string[]) {
  const answers = new Map();
  for (const path of paths) {
    const { headers: sent, bytes } = await fetchFile(port, path);
    const headers = Object.fromEntries(
      Object.entries(sent).filter(([name]) => !SET_BY_NODE.includes(name)),
    );
    answers.set(path, { headers, whole: { ...headers, "content-length": bytes.length }, bytes });
  }
  const child = fork(join(import.meta.dirname, "bare-server.ts"), { serialization: "advanced" });
  child.send(answers);
  const [barePort] = await once(child, "message");
  return { port: barePort as number, pid: child.pid!, stop: () => child.kill() };
}

/** Each kind of public file, as a share of a bare server's rate. */
export async function fileRates({ port }) {
  const paths = await recordVisit(port, HOST);
  const [script] = /\/_next\/static\/[^"]+\.js/.exec((await send(port, HOST, "/sign-in")).text)!;
  const theme = "/brand/theme.css";
  const { etag } = (await fetchFile(port, theme)).headers;
  const kinds: Record<string, { path: string; headers? }> = {
    html: { path: "/" },
    themeCss: { path: theme },
    themeCss304: { path: theme, headers: { "if-none-match": etag } },
    icon: { path: paths("icon")[0] },
    font: { path: paths("font")[0] },
    picture: { path: paths("image").at(-1)! },
    script: { path: script },
  };
  const bare = await startBareServer(
    port,
    Object.values(kinds).map(({ path }) => path),
  );
  try {
    const table = {};
    const requestOf = ({ path, headers = {} }) => ({
      path,
      headers: { host: HOST, ...AS_BROWSER, ...headers },
    });
    for (const each of [port, bare.port]) await rate(each, Object.values(kinds).map(requestOf), 2);
    for (const [name, kind] of Object.entries(kinds)) {
      const rounds: number[][] = [];
      while (rounds.length < 3) {
        const requests = [requestOf(kind)];
        rounds.push([await rate(port, requests, 1), await rate(bare.port, requests, 1)]);
      }
      table[name] = {
        ours: Math.round(median(rounds.map(([ours]) => ours))),
        bare: Math.round(median(rounds.map(([, theirs]) => theirs))),
        ratio: round(median(rounds.map(([ours, theirs]) => ours / theirs))),
      };
    }
    console.table(table);
    return { vsBare: Object.fromEntries(Object.keys(table).map((key) => [key, table[key].ratio])) };
  } finally {
    bare.stop();
  }
}

/** The page and then its files, over up to six new connections, as a browser on HTTP/1.1 does. */
async function replayVisit(port: number, [page, ...files]: string[]) {
  const agent = new Agent({ keepAlive: true, maxSockets: 6 });
  const ask = async (path) => {
    const options = { host: "127.0.0.1", port, path, agent };
    const asking = get({ ...options, headers: { host: HOST, ...AS_BROWSER } });
    const [response] = await once(asking, "response");
    if (response.statusCode !== 200) throw new Error(`${path} answered ${response.statusCode}.`);
    await finished(response.resume());
  };
  await ask(page);
  await Promise.all(files.map(ask));
  agent.destroy();
}

async function processorMsPerVisit({ port, pid }, paths: string[]) {
  const visitMany = async () => {
    for (let count = 0; count < VISITS; count++) await replayVisit(port, paths);
  };
  await visitMany();
  const before = processorMs(pid);
  await visitMany();
  return round((processorMs(pid) - before) / VISITS);
}

/** The bytes and the server's processor time of a first visit. */
export async function firstVisit(app) {
  const paths = await recordVisit(app.port, HOST);
  const withFramework = await recordVisit(app.port, HOST, "/sign-in");
  const original = (path) =>
    path.replace(/[^/]+$/, (name) => parseSizedName(name)?.original ?? name);
  const table = {};
  for (const type of ["document", "stylesheet", "script", "font", "image", "icon"]) {
    const unoptimized = (type === "script" ? withFramework : paths)(type).map(original);
    table[type] = {
      requests: paths(type).length,
      KB: await kilobytes(app.port, paths(type)),
      "KB with React and whole pictures": await kilobytes(app.port, unoptimized),
    };
  }
  console.table(table);

  const bare = await startBareServer(app.port, paths());
  try {
    return {
      visitRequests: paths().length,
      visitKb: await kilobytes(app.port, paths()),
      visitProcessorMs: await processorMsPerVisit(app, paths()),
      bareVisitProcessorMs: await processorMsPerVisit(bare, paths()),
    };
  } finally {
    bare.stop();
  }
}

/** Asks for every file that a demo's home page names, so that no run pays for making one. */
async function warmUp(port: number, host: string) {
  const { text } = await send(port, host);
  for (const path of new Set(text.match(/\/brand\/(assets|fonts|images)\/[\w.-]+/g))) {
    await fetchFile(port, path, host);
  }
}

/** Lighthouse's mobile performance score of each demo, under its default simulated throttling. */
export async function lighthouseScores({ port }) {
  const debugPort = await freePort();
  const args = [...launchOptions.args, `--remote-debugging-port=${debugPort}`];
  const browser = await chromium.launch({ ...launchOptions, args });
  const flags = {
    port: debugPort,
    onlyCategories: ["performance"],
    disableFullPageScreenshot: true,
    // It shapes no score, and takes a second load.
    skipAudits: ["bf-cache"],
  };
  try {
    const table = {};
    for (const slug of DEMOS) {
      await warmUp(port, `${slug}.localhost`);
      const runs: number[][] = [];
      while (runs.length < LIGHTHOUSE_RUNS) {
        const { lhr } = (await lighthouse(`http://${slug}.localhost:${port}/`, flags))!;
        if (lhr.runtimeError) throw new Error(lhr.runtimeError.message);
        const metrics = Object.values(METRICS).map((audit) => lhr.audits[audit].numericValue!);
        runs.push([lhr.categories.performance.score! * 100, ...metrics]);
      }
      table[slug] = Object.fromEntries(
        ["score", ...Object.keys(METRICS)].map((name, at) => [
          name,
          round(median(runs.map((run) => run[at]))),
        ]),
      );
    }
    return { lighthouse: table };
  } finally {
    await browser.close();
  }
}
