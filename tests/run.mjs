// `npm test` prepares a fresh clone, then runs the checks, the cheapest first. With `--all` it
// runs the slow suites too.
import { prepareApp, prepareCommandLine, ROOT } from "../lib/cli/launcher/prepare.mjs";
import { progress, run } from "../lib/cli/launcher/run.mjs";
import { findChromium, findProgram } from "./support/chromium.mjs";

const isAll = process.argv.includes("--all");

/** What the slow specs need beside Chromium, by program. No npm package holds these. */
const SLOW_PROGRAMS = {
  caddy: { apt: "caddy", specs: "caddy" },
  nginx: { apt: "nginx-light", specs: "nginx" },
  pgbouncer: { apt: "pgbouncer", specs: "PgBouncer" },
  "django-admin": { apt: "python3-django", specs: "Django" },
  "firefox-esr": { apt: "firefox-esr", specs: "Firefox" },
};

const times = [];

async function stage(name, work) {
  const start = performance.now();
  progress(name);
  await work();
  times.push(`${clock(performance.now() - start)}  ${name}`);
  progress(times.at(-1));
}

function clock(ms) {
  const seconds = Math.round(ms / 1000);
  return `${String(Math.floor(seconds / 60)).padStart(2)}:${String(seconds % 60).padStart(2, "0")}`;
}

function npx(...args) {
  const options = { cwd: ROOT, stdio: "inherit", shell: process.platform === "win32" };
  return run(args[0], "npx", ["--no", "--", ...args], options);
}

function missingPrograms() {
  return isAll ? Object.entries(SLOW_PROGRAMS).filter(([name]) => !findProgram(name)) : [];
}

/** As root on a machine with apt, installs the programs that the browser tests lack. */
async function installPrograms() {
  const missing = [
    ...(findChromium() ? [] : ["chromium-headless-shell", "fonts-liberation"]),
    ...missingPrograms().map(([, { apt }]) => apt),
  ];
  if (missing.length === 0 || process.getuid?.() !== 0 || !findProgram("apt-get")) return;
  progress(`Installing ${missing.join(", ")} with apt.`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const apt = (...args) => run("apt-get", "apt-get", args, { env, stdio: ["ignore", "ignore", 2] });
  await apt("update", "-qq");
  await apt("install", "-y", "-qq", ...missing);
}

/** Where a program cannot be installed its specs are left out, aloud, but never in CI. */
function specFilter() {
  const missing = process.env.CI ? [] : missingPrograms();
  for (const [name] of missing) progress(`${name} is not on the PATH, so its specs are NOT run.`);
  const specs = missing.map(([, program]) => program.specs);
  return specs.length > 0 ? [`--grep-invert=${specs.join("|")}`] : [];
}

try {
  await stage("Install", async () => {
    await Promise.all([prepareCommandLine(), installPrograms()]);
    if (!findChromium()) await npx("playwright", "install", "chromium");
  });
  await stage("Prettier, ESLint and tsc", () =>
    Promise.all([
      npx("prettier", "--check", "--log-level=warn", "."),
      npx("eslint", "--max-warnings=0"),
      npx("tsc"),
    ]),
  );
  await stage("Build", prepareApp);
  await stage("Unit and integration tests", () => npx("vitest", "run", "--project=!slow"));
  await stage("Browser tests", () => npx("playwright", "test", "--project=e2e"));
  if (isAll) {
    await stage("Slow integration tests", () => npx("vitest", "run", "--project=slow"));
    await stage("Slow specs", () => npx("playwright", "test", "--project=slow", ...specFilter()));
    await stage("Package installs", () => npx("tsx", "tests/install/check.ts"));
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
console.log(["", ...times, `${clock(performance.now())}  In all`].join("\n"));
