// `npm run bench:neighbours -- [case …] [--checkout <folder>]`. See docs/performance.md.
import { fork } from "node:child_process";
import { once } from "node:events";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { startPostgres } from "../support/postgres";
import { removeFolder, scratchFolder } from "../support/scratch";
import { type Answer, HEAVY_CASES } from "./neighbours/heavy-cases";
import { type Installation, startInstallation } from "./neighbours/installation";
import { timeOrdinaryWork } from "./neighbours/ordinary-work";

const GOALS = { waitMs: 250, peakMb: 1200, answerSeconds: 30 };
const ORDINARY = "ordinary";

const { values, positionals: filters } = parseArgs({
  options: { checkout: { type: "string", default: "." } },
  allowPositionals: true,
});
const names = [ORDINARY, ...Object.keys(HEAVY_CASES)];
const unknown = filters.find((filter) => !names.some((name) => name.startsWith(filter)));
if (unknown) throw new Error(`There is no case "${unknown}". Choose from: ${names.join(", ")}.`);
const isChosen = (name) => !filters.length || filters.some((filter) => name.startsWith(filter));

/** In a process of its own, so that sending the load cannot delay it. */
async function startProbe({ port, pid }: Installation) {
  const args = [port, pid, "neighbour.localhost"].map(String);
  const child = fork(join(import.meta.dirname, "neighbours/probe.ts"), args);
  await once(child, "message");
  return async () => {
    child.send("stop");
    return (await once(child, "message"))[0];
  };
}

/** Such as `4 × 200; 6 × 429 Too many uploads…`. */
function summarise(answers: Answer[]) {
  const labels = answers.map(({ outcome, detail }) => [outcome, detail].join(" ").trim());
  return [...new Set(labels)]
    .map((label) => `${labels.filter((other) => other === label).length} × ${label}`)
    .join("; ");
}

async function measure(app: Installation, name: string) {
  const partner = await app.addPartner(name);
  const draft = async () => (await app.api("GET", `${partner.theme}/draft`)).body;
  const send = await HEAVY_CASES[name](app, partner);
  const before = await draft();

  const stopProbe = await startProbe(app);
  const answers = await send().catch(async (error) => {
    await stopProbe();
    throw error;
  });
  const { waitMs, failedProbes, probes, peakMb } = await stopProbe();

  // An accepted input may add to the draft. A refused one must leave it exactly as it was.
  const after = await draft();
  const draftStayed = answers.some(({ editsDraft }) => editsDraft)
    ? after.brand?.tagline === before.brand.tagline
    : JSON.stringify(after) === JSON.stringify(before);
  const answerSeconds = Math.round(Math.max(...answers.map(({ ms }) => ms)) / 100) / 10;
  const isMet =
    waitMs < GOALS.waitMs &&
    peakMb < GOALS.peakMb &&
    answerSeconds < GOALS.answerSeconds &&
    failedProbes === 0 &&
    draftStayed &&
    answers.every(({ isClear }) => isClear);

  console.log(
    `${name}: ${isMet ? "met" : "MISSED"}. Worst wait ${waitMs} ms ` +
      `(${failedProbes} of ${probes} probes failed), peak ${peakMb} MB, ` +
      `draft ${draftStayed ? "stayed" : "LOST"}.\n  In ${answerSeconds} s: ${summarise(answers)}`,
  );
  return { waitMs, failedProbes, peakMb, answerSeconds, draftStayed, isMet };
}

const checkout = resolve(values.checkout);
// The ids of server actions are read from the build in the working directory.
process.chdir(checkout);
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);

const [postgres, folder] = [await startPostgres(), scratchFolder()];
const result = {};
let app: Installation | undefined;
try {
  app = await startInstallation(postgres.url, folder, checkout);
  if (isChosen(ORDINARY)) result[ORDINARY] = await timeOrdinaryWork(app);
  await app.addPartner("neighbour");
  for (const name of Object.keys(HEAVY_CASES).filter(isChosen)) {
    result[name] = await measure(app, name);
    if (!result[name].isMet) process.exitCode = 1;
  }
} finally {
  // A server that is stuck in native code would never act on a gentler signal.
  const kill = setTimeout(() => app?.stop("SIGKILL"), 25_000);
  await app?.stop();
  clearTimeout(kill);
  await postgres.stop();
  removeFolder(folder);
}
console.log(JSON.stringify(result));
