import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { progress, run } from "./run.mjs";

/** @typedef {Record<string, { version?: string, optional?: boolean, dev?: boolean }>} Packages */

/**
 * @param {string} path
 * @returns {Packages}
 */
function lockedPackages(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).packages : {};
}

/**
 * Installs when node_modules differs from the lockfile. npm records what it installed last of all,
 * so an interrupted install is done again.
 *
 * @param {string} root
 * @param {boolean} needsDevPackages False accepts an install made with `--omit=dev`.
 */
export async function ensureDependencies(root, needsDevPackages) {
  const installed = lockedPackages(join(root, "node_modules", ".package-lock.json"));
  const isCurrent = Object.entries(lockedPackages(join(root, "package-lock.json"))).every(
    ([path, { version, optional, dev }]) => {
      const found = installed[path];
      return found ? found.version === version : !path || optional || (dev && !needsDevPackages);
    },
  );
  if (isCurrent) return;
  progress("Installing dependencies. This takes a minute or two, once.");
  await run(
    "npm ci",
    "npm",
    ["ci", "--include=dev", "--no-audit", "--no-fund", "--loglevel=error"],
    {
      cwd: root,
      shell: process.platform === "win32",
    },
  );
}
