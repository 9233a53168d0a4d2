import { spawn } from "node:child_process";
import { once } from "node:events";

/**
 * Runs a program to its end. Unless `options` says otherwise, its output is shown only on failure.
 *
 * @param {string} what What a failure is reported as.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnOptions} options
 * @returns {Promise<void>}
 */
export async function run(what, command, args, options) {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"], ...options });
  let said = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding("utf8").on("data", (text) => (said += text));
  }
  const [code, signal] = await once(child, "close");
  if (code !== 0) throw new Error(`${said}${what} failed (${signal ?? `exit status ${code}`}).`);
}

/**
 * Goes to standard error, because a script may be reading the command's result.
 *
 * @param {string} message
 */
export function progress(message) {
  console.error(`· ${message}`);
}
