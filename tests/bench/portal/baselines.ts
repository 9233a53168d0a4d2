import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, symlinkSync, writeFileSync } from "node:fs";
import { join, parse, resolve } from "node:path";
import { freePort } from "@/lib/server/infra/postgres/cluster";
import { removeFolder, scratchFolder } from "../../support/scratch";

const NEXT = "node_modules/next/dist/bin/next";

/** Outside the checkout, where Turbopack would find the real middleware in a parent folder. */
function assemble(name: string) {
  const folder = scratchFolder();
  cpSync(join(import.meta.dirname, name), folder, { recursive: true });
  cpSync(join(import.meta.dirname, "document.tsx"), join(folder, "document.tsx"));
  for (const path of ["components", "lib", "tsconfig.json", "package.json"]) {
    cpSync(path, join(folder, path), { recursive: true });
  }
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
  const config = {
    typescript: { ignoreBuildErrors: true },
    turbopack: { root: parse(folder).root },
  };
  writeFileSync(join(folder, "next.config.mjs"), `export default ${JSON.stringify(config)};`);
  return folder;
}

/** Builds and serves one of the small Next apps beside this file. */
export async function startBaseline(name: "recipe" | "static", settings) {
  const folder = assemble(name);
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
  return { port, stop: () => (child.kill(), once(child, "exit").then(() => removeFolder(folder))) };
}
