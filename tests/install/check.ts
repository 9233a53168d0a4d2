// `npm run test:install`: installs the package both ways, outside the checkout, and uses each.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { removeFolder, scratchFolder } from "../support/scratch";
import { install, relocate } from "./installation";
import { doMainJob, serveAgain } from "./main-job";
import { findNode24 } from "./node-24";

const REPOSITORY = join(import.meta.dirname, "..", "..");
const { devDependencies } = JSON.parse(readFileSync(join(REPOSITORY, "package.json"), "utf8"));
const [closed, open] = [scratchFolder(), scratchFolder()];
chmodSync(open, 0o755);

function pack() {
  const args = ["pack", "--json", "--pack-destination", closed];
  const [{ filename, files }] = JSON.parse(String(execFileSync("npm", args, { cwd: REPOSITORY })));
  const strays = files.filter(({ path }) => /(^|\/)\.\w|^tests\/|\/generated\//.test(path));
  assert.deepEqual(strays, [], "The package holds only source: no build, data or secret.");
  return join(closed, filename);
}

async function check(way, options) {
  const installation = await install(options);
  const { dependencies } = JSON.parse(readFileSync(join(options.folder, "package.json"), "utf8"));
  assert.deepEqual(Object.keys(dependencies), ["tincture"]);
  for (const name of ["tsx", "vitest", "eslint", "@playwright/test"]) {
    assert(name in devDependencies && !existsSync(join(options.folder, "node_modules", name)));
  }
  console.log(`${way}: installed`);
  if (options.nodeFolder) assert.match(installation.node, /^v24\./);
  const secrets = await doMainJob(installation);
  if (!options.otherUsersHome) await serveAgain(await relocate(options.folder));
  console.log(
    `${way}: on Node ${installation.node}, served a portal from a logo, backed up, and stopped`,
  );
  return secrets;
}

try {
  const nodeFolder = findNode24(open);
  // Both are left to finish, so that neither leaves a server behind when the other fails.
  const results = await Promise.allSettled([
    check("Tarball", { folder: join(closed, "my project"), spec: pack() }),
    check("Git, with no install scripts", {
      folder: join(open, "project"),
      spec: `git+${pathToFileURL(REPOSITORY)}`,
      flags: ["--ignore-scripts"],
      nodeFolder,
      // Under root this one is run by an ordinary user, who cannot write where it is installed.
      otherUsersHome: process.getuid?.() === 0 ? join(open, "home") : undefined,
    }),
  ]);
  const failures = results.flatMap((result) => (result.status === "rejected" ? result.reason : []));
  if (failures.length > 0) throw new AggregateError(failures, "An installation does not work.");
  const secrets = results.flatMap((result) => (result.status === "fulfilled" ? result.value : []));
  assert.equal(new Set(secrets).size, secrets.length, "Each installation has its own secrets.");
} finally {
  [closed, open].forEach(removeFolder);
}
