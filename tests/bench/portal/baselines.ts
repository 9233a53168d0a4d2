import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { cpSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, parse, relative, resolve } from "node:path";
import { ensure } from "@/lib/cli/launcher/stamps.mjs";
import { freePort } from "@/lib/server/infra/postgres/cluster";
import { removeFolder } from "../../support/scratch";

const NEXT = "node_modules/next/dist/bin/next";
const COPIED = ["components", "lib", "tsconfig.json", "package.json"];

/** Outside the checkout, where Turbopack would find the real middleware in a parent folder. */
function folderOf(name: string) {
  const checkout = createHash("sha256").update(process.cwd()).digest("hex").slice(0, 12);
  return join(
    process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"),
    "tincture-bench",
    checkout,
    name,
  );
}

function assemble(name: string, folder: string) {
  removeFolder(folder);
  cpSync(join(import.meta.dirname, name), folder, { recursive: true });
  cpSync(join(import.meta.dirname, "document.tsx"), join(folder, "document.tsx"));
  for (const path of COPIED) {
    cpSync(path, join(folder, path), { recursive: true });
  }
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
  const config = {
    typescript: { ignoreBuildErrors: true },
    turbopack: { root: parse(folder).root },
  };
  writeFileSync(join(folder, "next.config.mjs"), `export default ${JSON.stringify(config)};`);
}

/** Serves one of the small Next apps beside this file, built again only if its source changed. */
export async function startBaseline(name: "recipe" | "static", settings) {
  const folder = folderOf(name);
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", ...settings };
  const own = [name, "document.tsx", "installation.ts"].map((path) => `tests/bench/portal/${path}`);
  await ensure(process.cwd(), {
    name: `baseline-${name}`,
    inputs: [...COPIED, ...own],
    output: relative(".", join(folder, ".next/BUILD_ID")),
    async make() {
      assemble(name, folder);
      execFileSync(process.execPath, [NEXT, "build", folder], { env, encoding: "utf8" });
    },
  });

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
