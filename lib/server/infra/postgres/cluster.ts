import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { join, resolve } from "node:path";
import { AppError } from "@/lib/validation/errors";
import { handOver, requireAccount, runProgram } from "./programs";

const LOG_FILE = "server.log";

/** Creates a data directory aside and renames it, so that a crash never leaves half of one. */
export async function createCluster(folder: string, password: string): Promise<void> {
  requireAccount();
  const draft = `${folder}.new`;
  const [cluster, passwordFile] = [join(draft, "cluster"), join(draft, "password")];
  await rm(draft, { recursive: true, force: true });
  await mkdir(cluster, { recursive: true, mode: 0o700 });
  await writeFile(passwordFile, password, { mode: 0o600 });
  await Promise.all([draft, cluster, passwordFile].map(handOver));
  await runProgram("initdb", cluster, [
    "--pwfile=../password",
    "--username=postgres",
    "--auth=scram-sha-256",
    "--encoding=UTF8",
    "--locale=C",
    "--locale-provider=builtin",
    "--builtin-locale=C.UTF-8",
  ]).catch((cause: Error & { stderr?: string }) => {
    const said = cause.stderr?.trim() || cause.message;
    throw new AppError("unavailable", `The embedded PostgreSQL could not be set up:\n${said}`);
  });
  await rename(cluster, folder);
  await rm(draft, { recursive: true });
}

/** The port of the server that runs on `folder`, if one does. */
export function runningPort(folder: string): number | undefined {
  const path = join(folder, "postmaster.pid");
  if (!existsSync(path)) return undefined;
  const [pid, home = "", , port] = readFileSync(path, "utf8").split("\n");
  // A copy of a running installation carries the original's record.
  const isCopy = !home.startsWith("/proc/") && resolve(home) !== folder;
  return !isCopy && Number(pid) > 0 && isPostgres(Number(pid)) ? Number(port) : undefined;
}

/** After a crash or a reboot the recorded id may be a zombie's, or another program's. */
function isPostgres(pid: number): boolean {
  try {
    if (process.platform !== "linux") return process.kill(pid, 0);
    return /^\d+ \(postgres\) [^Z]/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

/** Starts a server on loopback that outlives this process, and returns its port. */
export async function startCluster(folder: string, wantedPort?: number): Promise<number> {
  const port = wantedPort ?? (await freePort());
  const options = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=`;
  await rm(join(folder, "postmaster.pid"), { force: true });
  await rm(join(folder, LOG_FILE), { force: true });
  try {
    await runProgram("pg_ctl", folder, ["start", "--wait", "-l", LOG_FILE, "-o", options]);
  } catch (cause) {
    const said = await readFile(join(folder, LOG_FILE), "utf8").catch(() => String(cause));
    throw new AppError("unavailable", `The embedded PostgreSQL did not start:\n${said.trim()}`);
  }
  return port;
}

export async function stopCluster(folder: string): Promise<void> {
  await runProgram("pg_ctl", folder, ["stop", "--wait", "--mode=fast"]);
}

export async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
