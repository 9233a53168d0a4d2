import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join, parse, resolve } from "node:path";
import { promisify } from "node:util";
import { freePort } from "@/lib/server/infra/postgres/cluster";
import { removeFolder, scratchFolder } from "./scratch";

const NEXT = "node_modules/next/dist/bin/next";

/**
 * Builds and serves a Next.js app made of these files and folders. It stands outside the checkout,
 * where Turbopack would find our own middleware in a parent folder.
 */
export async function startNextApp(paths: string[], settings = {}) {
  const folder = scratchFolder();
  for (const path of paths) cpSync(path, join(folder, basename(path)), { recursive: true });
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
  const config = {
    typescript: { ignoreBuildErrors: true },
    turbopack: { root: parse(folder).root },
  };
  writeFileSync(join(folder, "next.config.mjs"), `export default ${JSON.stringify(config)};`);
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", ...settings };
  await promisify(execFile)(process.execPath, [NEXT, "build", folder], { env });

  const port = await freePort();
  const args = [NEXT, "start", folder, "-H", "127.0.0.1", "-p", String(port)];
  const child = spawn(process.execPath, args, { env });
  await new Promise((ready, reject) => {
    child.stdout.on("data", (chunk) => String(chunk).includes("Ready") && ready(undefined));
    child.once("exit", () => reject(new Error("The Next.js app did not start.")));
  });
  return { port, stop: () => (child.kill(), once(child, "exit").then(() => removeFolder(folder))) };
}
