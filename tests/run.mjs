// `npm test`: prepares a fresh clone, then runs every check, the cheapest first.
import { execFileSync } from "node:child_process";
import { prepareApp, prepareCommandLine, ROOT } from "../lib/cli/launcher/prepare.mjs";
import { progress, run } from "../lib/cli/launcher/run.mjs";
import { findChromium } from "./support/chromium.mjs";

function npx(...args) {
  progress(args.join(" "));
  const options = { cwd: ROOT, stdio: "inherit", shell: process.platform === "win32" };
  return run(args[0], "npx", ["--no", "--", ...args], options);
}

async function ensureChromium() {
  if (findChromium()) return;
  try {
    await npx("playwright", "install", "chromium");
  } catch (error) {
    if (process.getuid?.() !== 0)
      throw new Error("Install Chromium, or set CHROMIUM_PATH.", { cause: error });
    progress("Playwright's download failed; installing Chromium with apt.");
    execFileSync("sh", ["-c", "apt-get update -qq && apt-get install -y -qq chromium"], {
      stdio: "inherit",
    });
  }
}

try {
  await prepareCommandLine();
  await npx("prettier", "--check", "--log-level=warn", ".");
  await npx("eslint", "--max-warnings=0");
  await prepareApp();
  await npx("tsc");
  await npx("vitest", "run");
  await ensureChromium();
  await npx("playwright", "test");
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
