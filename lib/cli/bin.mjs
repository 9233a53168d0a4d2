#!/usr/bin/env node
// Plain JavaScript with no imports from packages: this is what runs on a fresh clone.
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
// The releases that Prisma runs on, as `engines` has them.
if (!((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major >= 24)) {
  console.error(`Tincture needs Node 20.19+, 22.12+ or 24+; this is ${process.versions.node}.`);
  process.exit(1);
}

try {
  const { openWorkspace } = await import("./launcher/workspace.mjs");
  const { root, reach } = openWorkspace(join(import.meta.dirname, "..", ".."));
  Object.assign(process.env, { TINCTURE_ROOT: root, TINCTURE_REACH: reach });
  const { prepareCommandLine } = await import("./launcher/prepare.mjs");
  await prepareCommandLine({ needsDevPackages: false });
  await import(pathToFileURL(join(root, ".build", "cli", "main.js")).href);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
