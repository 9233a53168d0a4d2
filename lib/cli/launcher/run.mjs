import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";

/**
 * Runs a program to its end. Its output goes to standard error, because a command's standard
 * output may be read by a script; if piped instead, it is shown only on failure.
 *
 * @param {string} what What a failure is reported as.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnOptions} options
 * @returns {Promise<void>}
 */
export async function run(what, command, args, options) {
  const child = spawn(command, args, { stdio: ["ignore", 2, 2], ...options });
  const [[code, signal], said = ""] = await Promise.all([
    once(child, "exit"),
    child.stderr ? text(child.stderr) : undefined,
  ]);
  if (code !== 0) throw new Error(`${said}${what} failed (${signal ?? `exit status ${code}`}).`);
}

/** @param {string} message */
export function progress(message) {
  console.error(`· ${message}`);
}
