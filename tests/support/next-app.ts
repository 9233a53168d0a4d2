import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join, parse, resolve } from "node:path";
import { promisify } from "node:util";
import { freePort } from "@/lib/server/infra/postgres/cluster";
import { removeFolder, scratchFolder } from "./scratch";

const NEXT = resolve("node_modules/next/dist/bin/next");

const envWith = (settings) => ({ ...process.env, NEXT_TELEMETRY_DISABLED: "1", ...settings });

/**
 * Builds the Next.js app in `folder` with our packages. The folder must stand outside the checkout,
 * where Turbopack would find our own middleware in a parent folder.
 */
export async function buildNextApp(folder: string, settings = {}) {
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  const config = {
    typescript: { ignoreBuildErrors: true },
    turbopack: { root: parse(folder).root },
  };
  writeFileSync(join(folder, "next.config.mjs"), `export default ${JSON.stringify(config)};`);
  await promisify(execFile)(process.execPath, [NEXT, "build", folder], { env: envWith(settings) });
}

export async function serveNextApp(folder: string, settings = {}) {
  const port = await freePort();
  const args = [NEXT, "start", folder, "-H", "127.0.0.1", "-p", String(port)];
  const child = spawn(process.execPath, args, { env: envWith(settings) });
  await new Promise((ready, reject) => {
    child.stdout.on("data", (chunk) => String(chunk).includes("Ready") && ready(undefined));
    child.once("exit", () => reject(new Error(`The Next.js app in ${folder} did not start.`)));
  });
  return { port, stop: () => (child.kill(), once(child, "exit")) };
}

/** Builds and serves an app made of these files and folders. */
export async function startNextApp(paths: string[]) {
  const folder = scratchFolder();
  for (const path of paths) cpSync(path, join(folder, basename(path)), { recursive: true });
  await buildNextApp(folder);
  const { port, stop } = await serveNextApp(folder);
  return { port, stop: () => stop().then(() => removeFolder(folder)) };
}
