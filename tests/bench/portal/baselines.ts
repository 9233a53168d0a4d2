import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { freePort } from "@/lib/server/infra/postgres/cluster";

const NEXT = "node_modules/next/dist/bin/next";

/** Builds and serves one of the small Next apps beside this file. */
export async function startBaseline(name: "recipe" | "static", settings) {
  const folder = join(import.meta.dirname, name);
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", ...settings };
  execFileSync(process.execPath, [NEXT, "build", folder], { env, encoding: "utf8" });

  const port = await freePort();
  const child = spawn(
    process.execPath,
    [NEXT, "start", folder, "-H", "127.0.0.1", "-p", String(port)],
    { env },
  );
  await new Promise((resolve, reject) => {
    child.stdout.on("data", (chunk) => String(chunk).includes("Ready") && resolve(undefined));
    child.once("exit", () => reject(new Error(`The ${name} baseline did not start.`)));
  });
  return { port, stop: () => (child.kill(), once(child, "exit")) };
}
