// `npm test`: prepares a fresh clone, then runs every check, the cheapest first.
import { prepareApp, prepareCommandLine, ROOT } from "../lib/cli/launcher/prepare.mjs";
import { progress, run } from "../lib/cli/launcher/run.mjs";
import { findChromium, findProgram } from "./support/chromium.mjs";

function npx(...args) {
  progress(args.join(" "));
  const options = { cwd: ROOT, stdio: "inherit", shell: process.platform === "win32" };
  return run(args[0], "npx", ["--no", "--", ...args], options);
}

/** As root on a machine with apt, installs the programs that the browser tests lack. */
async function installPrograms() {
  const missing = [
    ...(findChromium() ? [] : ["chromium", "fonts-liberation"]),
    ...(findProgram("caddy") ? [] : ["caddy"]),
  ];
  if (missing.length === 0 || process.getuid?.() !== 0 || !findProgram("apt-get")) return;
  progress(`Installing ${missing.join(", ")} with apt.`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const apt = (...args) => run("apt-get", "apt-get", args, { env, stdio: ["ignore", "ignore", 2] });
  await apt("update", "-qq");
  await apt("install", "-y", "-qq", ...missing);
}

/** No npm package holds Caddy, so where it cannot be installed its one spec is left out, aloud. */
function specFilter() {
  if (findProgram("caddy") || process.env.CI) return [];
  progress("Caddy is not on the PATH, so https-through-caddy.spec.ts is NOT run.");
  return ["--grep-invert=https-through-caddy"];
}

try {
  await Promise.all([prepareCommandLine(), installPrograms()]);
  await Promise.all([
    npx("prettier", "--check", "--log-level=warn", "."),
    npx("eslint", "--max-warnings=0"),
    npx("tsc"),
  ]);
  await prepareApp();
  await npx("vitest", "run");
  if (!findChromium()) await npx("playwright", "install", "chromium");
  await npx("playwright", "test", ...specFilter());
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
