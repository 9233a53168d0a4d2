// `npm test`: prepares a fresh clone, then runs every check, the cheapest first.
import { execFileSync } from "node:child_process";
import { prepareApp, prepareCommandLine, ROOT } from "../lib/cli/launcher/prepare.mjs";
import { progress, run } from "../lib/cli/launcher/run.mjs";
import { findChromium, findProgram } from "./support/chromium.mjs";

function npx(...args) {
  progress(args.join(" "));
  const options = { cwd: ROOT, stdio: "inherit", shell: process.platform === "win32" };
  return run(args[0], "npx", ["--no", "--", ...args], options);
}

/** Installs Debian packages if this is root on a machine with apt. Says whether it did. */
function aptInstall(...packages) {
  if (process.getuid?.() !== 0 || !findProgram("apt-get")) return false;
  progress(`Installing ${packages.join(" and ")} with apt.`);
  const options = { env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
  execFileSync("apt-get", ["update", "-qq"], options);
  execFileSync("apt-get", ["install", "-y", "-qq", ...packages], options);
  return true;
}

async function ensureChromium() {
  if (findChromium() || aptInstall("chromium", "fonts-liberation")) return;
  await npx("playwright", "install", "chromium");
}

/** No npm package holds Caddy, so where it cannot be installed its one spec is left out, aloud. */
function specFilter() {
  if (findProgram("caddy") || aptInstall("caddy") || process.env.CI) return [];
  progress("Caddy is not on the PATH, so https-through-caddy.spec.ts is NOT run.");
  return ["--grep-invert=https-through-caddy"];
}

try {
  await prepareCommandLine();
  await Promise.all([
    npx("prettier", "--check", "--log-level=warn", "."),
    npx("eslint", "--max-warnings=0"),
  ]);
  await prepareApp();
  await npx("tsc");
  await npx("vitest", "run");
  await ensureChromium();
  await npx("playwright", "test", ...specFilter());
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
