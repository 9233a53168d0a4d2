// How long a colour takes from a drag in the picker to the preview, in the production build.
import { cpus, loadavg } from "node:os";
import { chromium, type Page } from "@playwright/test";
import { startApp, tincture } from "../support/app";
import { launchOptions } from "../support/chromium.mjs";
import { signIn } from "../support/e2e";
import { editorOn } from "../support/editor";
import { removeFolder, scratchFolder } from "../support/scratch";

const MOVES = 200;
const ADMIN = { email: "bench@example.com", password: "correct horse battery" };

/**
 * From the pointer event's time stamp to the frame's styles changing, and to the end of the main
 * thread's work on the first animation frame after that. It is text, since tsx would add helpers
 * to a function that the page does not have.
 */
const RECORDER = `{
  const frame = document.querySelector("iframe").contentWindow;
  const samples = (window.samples = []);
  let movedAt;
  addEventListener("mousemove", (event) => (movedAt = event.timeStamp), true);
  new MutationObserver(() => {
    const [from, applied] = [movedAt, performance.now() - movedAt];
    frame.requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => samples.push({ applied, painted: performance.now() - from });
      port2.postMessage(0);
    });
  }).observe(frame.document.querySelector("body style"), { subtree: true, characterData: true, childList: true });
}`;

function percentiles(times: number[]) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number) => sorted[Math.ceil(share * sorted.length) - 1]!.toFixed(1);
  return `${at(0.5)} / ${at(0.95)}`;
}

async function drag(page: Page, url: string, tabName: string, previewPage: string) {
  const { ready, tab, choose, button, saved } = editorOn(page);
  await page.goto(url);
  await ready();
  await tab(tabName);
  await choose("Preview page", previewPage);
  await button("Pick: Primary colour").click();
  await page.waitForLoadState("networkidle");
  const { x, y, width, height } = (await page.getByRole("slider").first().boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.evaluate(RECORDER);

  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  let requests = 0;
  const count = () => requests++;
  page.on("request", count);
  for (let move = 0; move < MOVES; move++) {
    const [across, down] = [Math.cos(move / 10), Math.sin(move / 10)];
    await page.mouse.move(x + width * (0.55 + 0.4 * across), y + height * (0.45 + 0.4 * down));
  }
  page.off("request", count);
  const { metrics } = await session.send("Performance.getMetrics");
  const busy = metrics.find(({ name }) => name === "TaskDuration")!.value;
  await session.detach();
  await page.mouse.up();
  await saved();
  const samples = await page.evaluate<{ applied: number; painted: number }[]>("samples");
  return {
    tab: tabName,
    page: previewPage,
    edits: samples.length,
    "applied, p50 / p95 ms": percentiles(samples.map(({ applied }) => applied)),
    "painted, p50 / p95 ms": percentiles(samples.map(({ painted }) => painted)),
    "processor ms an edit": ((busy * 1000) / MOVES).toFixed(1),
    requests,
  };
}

const folder = scratchFolder();
const app = await startApp({ DATA_DIR: folder });
const browser = await chromium.launch(launchOptions);
try {
  await tincture(["admin", "create", ADMIN.email, "--password-stdin"], app.env, ADMIN.password);
  await tincture(["demo"], app.env);
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const studio = `http://localhost:${app.port}`;
  await signIn(page, ADMIN, studio);
  const url = `${studio}/partners/skerry/themes/default`;
  console.log(`${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(2)} before`);
  console.table([
    await drag(page, url, "Start", "Home"),
    await drag(page, url, "Colours", "Dashboard"),
  ]);
} finally {
  await browser.close();
  await app.stop();
  removeFolder(folder);
}
