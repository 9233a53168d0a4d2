// An installed package cannot be built where it lies: its folder may be read-only, npm replaces it
// at will, and Turbopack does not compile what is under node_modules as an app. So its source is
// copied to a workspace, beside links to its dependencies, and is built there like a checkout.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { fingerprint } from "./stamps.mjs";

/** @typedef {{ version: string, files: string[], dependencies: Record<string, string> }} Manifest */

/**
 * @typedef {object} Workspace
 * @property {string} root Where the source is built and run.
 * @property {string} reach A folder that holds `root` and every package; Turbopack reads no further.
 */

/**
 * @param {string} source The folder of our package.json.
 * @returns {Workspace}
 */
export function openWorkspace(source) {
  const [project = "", ...below] = source.split(`${sep}node_modules${sep}`);
  if (below.length === 0) return { root: source, reach: source };

  /** @type {Manifest} */
  const { version, files, dependencies } = JSON.parse(
    fs.readFileSync(join(source, "package.json"), "utf8"),
  );
  const home = makeHome(project || sep, source);
  const sources = ["package.json", ...files.filter((path) => !path.startsWith("!"))];
  const links = new Map(Object.keys(dependencies).map((name) => [name, locate(source, name)]));
  const record = join(project, "node_modules", ".package-lock.json");
  if (fs.existsSync(record)) links.set(".package-lock.json", record);

  const layout = [...links.values()].map((target) => relative(home, target));
  const root = join(home, `${version}-${shortHash(fingerprint(source, sources) + layout)}`);
  if (!fs.existsSync(root)) {
    removeOldWorkspaces(home);
    create(root, source, sources, links);
  }
  return { root, reach: [...links.values()].reduce(commonFolder, home) };
}

/**
 * Beside the project that installed us, or else in the user's cache. It is private, because a
 * build holds secrets.
 *
 * @param {string} project
 * @param {string} source
 */
function makeHome(project, source) {
  const beside = join(project, ".tincture");
  const isProject = fs.existsSync(join(project, "package.json"));
  const home =
    isProject && canWrite(fs.existsSync(beside) ? beside : project)
      ? beside
      : join(cacheFolder(), "tincture", shortHash(source));
  try {
    fs.mkdirSync(home, { recursive: true, mode: 0o700 });
    fs.writeFileSync(join(home, ".gitignore"), "*\n");
  } catch (cause) {
    throw new Error(`Cannot build in ${home}. Set XDG_CACHE_HOME to a folder of yours.`, { cause });
  }
  return fs.realpathSync(home);
}

function cacheFolder() {
  try {
    return process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  } catch (cause) {
    throw new Error("This user has no home. Set XDG_CACHE_HOME to a folder of yours.", { cause });
  }
}

/**
 * @param {string} root
 * @param {string} source
 * @param {string[]} sources
 * @param {Map<string, string>} links
 */
function create(root, source, sources, links) {
  const draft = fs.mkdtempSync(join(dirname(root), ".new-"));
  for (const path of sources) fs.cpSync(join(source, path), join(draft, path), { recursive: true });
  // Tailwind skips whatever git would ignore, and the nearest rule wins.
  fs.writeFileSync(join(draft, ".gitignore"), "!*\n");
  for (const [name, target] of links) {
    const link = join(draft, "node_modules", name);
    fs.mkdirSync(dirname(link), { recursive: true });
    // Relative, so that the whole project can be copied to other servers with its build.
    fs.symlinkSync(relative(dirname(link), target), link, "junction");
  }
  try {
    fs.renameSync(draft, root);
  } catch (error) {
    fs.rmSync(draft, { recursive: true });
    if (!fs.existsSync(root)) throw error;
  }
}

/**
 * Spares the newest, which a server may still be running from.
 *
 * @param {string} home
 */
function removeOldWorkspaces(home) {
  const roots = fs.readdirSync(home).flatMap((name) => (/^\d/.test(name) ? join(home, name) : []));
  roots.sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs);
  for (const root of roots.slice(1)) fs.rmSync(root, { recursive: true, force: true });
}

/**
 * A dependency's folder, whether npm nested or hoisted it.
 *
 * @param {string} source
 * @param {string} name
 */
function locate(source, name) {
  const folders = createRequire(join(source, "package.json")).resolve.paths(name) ?? [];
  const found = folders.map((folder) => join(folder, name)).find(fs.existsSync);
  if (!found) throw new Error(`The package ${name} is missing. Install Tincture again.`);
  return fs.realpathSync(found);
}

/**
 * @param {string} folder
 * @param {string} path
 * @returns {string}
 */
function commonFolder(folder, path) {
  const route = relative(folder, path);
  if (isAbsolute(route)) throw new Error(`Set XDG_CACHE_HOME to a folder on the drive of ${path}.`);
  return route.split(sep)[0] === ".." ? commonFolder(dirname(folder), path) : folder;
}

/** @param {string} path */
function canWrite(path) {
  try {
    fs.accessSync(path, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** @param {string} text */
function shortHash(text) {
  return createHash("sha256").update(text).digest("hex").slice(0, 12);
}
