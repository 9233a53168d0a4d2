import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { freePort } from "@/lib/server/infra/postgres/cluster";

interface Options {
  folder: string;
  spec: string;
  flags?: string[];
  otherUsersHome?: string;
  /** Holds the Node that runs the command, if that is not ours. */
  nodeFolder?: string;
}

const run = promisify(execFile);

function lendTo(name, home) {
  const id = (flag) => Number(execFileSync("id", [flag, name]));
  const account = { uid: id("-u"), gid: id("-g") };
  mkdirSync(home);
  chownSync(home, account.uid, account.gid);
  return account;
}

/** Runs `npm install` in a new project, and returns ways to run the command that it gives. */
export async function install({ folder, spec, flags = [], otherUsersHome, nodeFolder }: Options) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  await run("npm", ["install", spec, "--prefer-offline", "--no-audit", "--no-fund", ...flags], {
    cwd: folder,
  });

  return commandIn(folder, otherUsersHome, nodeFolder);
}

/** Moves a project with its build, as an operator copies one to each server. */
export function relocate(folder: string) {
  renameSync(folder, `${folder} moved`);
  return commandIn(`${folder} moved`);
}

async function commandIn(folder: string, otherUsersHome?: string, nodeFolder?: string) {
  const command = join(folder, "node_modules", ".bin", "tincture");
  const cwd = otherUsersHome ?? folder;
  const port = await freePort();
  const PATH = [nodeFolder, process.env.PATH].filter(Boolean).join(delimiter);
  const options = {
    ...(otherUsersHome && lendTo("nobody", otherUsersHome)),
    cwd,
    env: { PATH, HOME: cwd, PORT: String(port), DNS_SERVERS: "127.0.0.1:1" },
  };

  return {
    cwd,
    port,
    node: (await run("node", ["--version"], options)).stdout.trim(),
    tincture: async (...args) => (await run(command, args, options)).stdout.trim(),
    async start() {
      const child = spawn(command, ["start"], options);
      const exited = once(child, "exit");
      let output = "";
      await new Promise<void>((resolve, reject) => {
        for (const stream of [child.stdout, child.stderr]) {
          stream.on("data", (chunk) => (output += chunk).includes("is ready at") && resolve());
        }
        exited.then(() => reject(new Error(`It did not start:\n${output}`)));
      });
      return {
        output: () => output,
        async stop() {
          child.kill("SIGINT");
          return (await exited)[0];
        },
      };
    },
  };
}
