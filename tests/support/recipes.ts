import { execFile } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { test } from "@playwright/test";
import { lock } from "proper-lockfile";
import { scratchFolder } from "./scratch";

const ROOT = join(import.meta.dirname, "../..");
export const LIBRARIES = join(ROOT, "tests/slow/libraries");

/** For `beforeAll`. The lock is because each worker comes here. */
export async function installLibraries() {
  test.setTimeout(600_000);
  const lockfile = join(LIBRARIES, "package-lock.json");
  const installed = join(LIBRARIES, "node_modules/.installed-lock.json");
  const release = await lock(lockfile, { stale: 60_000, retries: { retries: 600, factor: 1 } });
  try {
    if (existsSync(installed) && readFileSync(installed).equals(readFileSync(lockfile))) return;
    await promisify(execFile)("npm", ["ci"], {
      cwd: LIBRARIES,
      shell: process.platform === "win32",
    });
    copyFileSync(lockfile, installed);
  } finally {
    await release();
  }
}

/** The code block of a page in docs/integrating that has this title, so that what is documented is what runs. */
export function recipe(page: string, title: string) {
  const [, after] = readFileSync(join(ROOT, "docs/integrating", page), "utf8").split(
    ` title="${title}"\n`,
  );
  if (!after) throw new Error(`${page} has no code block with the title ${title}.`);
  return after.slice(0, after.indexOf("```"));
}

/** A scratch folder with these files. */
export function writeFiles(files: Record<string, string>) {
  const folder = scratchFolder();
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return folder;
}

/** A scratch app with these files, and the UI libraries' packages. */
export function writeApp(files: Record<string, string>) {
  const folder = writeFiles(files);
  symlinkSync(join(LIBRARIES, "node_modules"), join(folder, "node_modules"), "junction");
  return folder;
}
