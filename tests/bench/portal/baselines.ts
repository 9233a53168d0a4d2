import { createHash } from "node:crypto";
import { cpSync } from "node:fs";
import { homedir } from "node:os";
import { join, relative } from "node:path";
import { ensure } from "@/lib/cli/launcher/stamps.mjs";
import { buildNextApp, serveNextApp } from "../../support/next-app";
import { removeFolder } from "../../support/scratch";

const COPIED = ["components", "lib", "tsconfig.json", "package.json"];

function folderOf(name: string) {
  const checkout = createHash("sha256").update(process.cwd()).digest("hex").slice(0, 12);
  return join(
    process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"),
    "tincture-bench",
    checkout,
    name,
  );
}

/** Serves one of the small Next apps beside this file, built again only if its source changed. */
export async function startBaseline(name: "recipe" | "static", settings) {
  const folder = folderOf(name);
  const own = [name, "document.tsx", "installation.ts"].map((path) => `tests/bench/portal/${path}`);
  await ensure(process.cwd(), {
    name: `baseline-${name}`,
    inputs: [...COPIED, ...own],
    output: relative(".", join(folder, ".next/BUILD_ID")),
    async make() {
      removeFolder(folder);
      cpSync(join(import.meta.dirname, name), folder, { recursive: true });
      cpSync(join(import.meta.dirname, "document.tsx"), join(folder, "document.tsx"));
      for (const path of COPIED) cpSync(path, join(folder, path), { recursive: true });
      await buildNextApp(folder, settings);
    },
  });
  return serveNextApp(folder, settings);
}
