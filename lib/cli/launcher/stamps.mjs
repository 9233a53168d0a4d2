import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { progress } from "./run.mjs";

/**
 * @typedef {object} Step
 * @property {string} name
 * @property {string[]} inputs Files and folders, relative to the root.
 * @property {string} output A file that the step leaves, relative to the root.
 * @property {() => Promise<unknown>} make
 * @property {AbortSignal} [signal] Ends the wait for another process.
 */

/**
 * @param {string} root
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(root, path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  const names = readdirSync(join(root, path)).sort();
  return names.flatMap((name) => filesUnder(root, join(path, name)));
}

/**
 * @param {string} root
 * @param {string[]} inputs
 */
export function fingerprint(root, inputs) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap((input) => filesUnder(root, input))) {
    hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  }
  return hash.digest("hex");
}

/**
 * Runs a step unless it has already finished on these very inputs. Of two processes that need it
 * at once, one waits for the other.
 *
 * @param {string} root
 * @param {Step} step
 */
export async function ensure(root, { name, inputs, output, make, signal }) {
  const stamp = join(root, ".build", `${name}.stamp`);
  const wanted = fingerprint(root, inputs);
  const isDone = () =>
    existsSync(join(root, output)) && existsSync(stamp) && readFileSync(stamp, "utf8") === wanted;
  if (isDone()) return;

  mkdirSync(join(root, ".build"), { recursive: true });
  const unlock = await takeLock(stamp, signal);
  try {
    if (isDone()) return;
    rmSync(stamp, { force: true });
    await make();
    await writeFile(stamp, wanted);
  } finally {
    await unlock().catch(() => undefined);
  }
}

/**
 * @param {string} path
 * @param {AbortSignal} [signal]
 */
async function takeLock(path, signal) {
  const { lock } = await import("proper-lockfile");
  for (let tries = 1; ; tries++) {
    try {
      // A laptop that slept mid-build has lost its lock, but the build is still worth finishing.
      return await lock(path, { realpath: false, onCompromised: () => undefined });
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== "ELOCKED") throw error;
      if (tries === 20) progress("Waiting for another process to finish its build.");
      await sleep(250, undefined, { signal });
    }
  }
}
