import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { freePort } from "@/lib/server/infra/postgres/cluster";
import { SETTING_NAMES } from "@/lib/server/infra/settings";

const CHECKOUT = join(import.meta.dirname, "../..");
const BIN = "lib/cli/bin.mjs";

/** Blank settings count as unset, and keep a developer's own environment and .env out of tests. */
function environment(env) {
  const blanks = Object.fromEntries(SETTING_NAMES.map((name) => [name, ""]));
  // Unless a test brings its own DNS server, lookups fail on loopback rather than leave the machine.
  return { ...process.env, ...blanks, DNS_SERVERS: "127.0.0.1:1", ...env };
}

/** Runs `tincture …` to its end. */
export function tincture(args, env, input = "", checkout = CHECKOUT) {
  return new Promise<{ status: number; stdout: string; stderr: string }>((resolve) => {
    const child = execFile(
      process.execPath,
      [join(checkout, BIN), ...args],
      { env: environment(env) },
      (_, stdout, stderr) => resolve({ status: child.exitCode!, stdout, stderr }),
    );
    child.stdin!.end(input);
  });
}

/** Runs `tincture start` and resolves once it is ready. `env` needs at least DATA_DIR. */
export async function startApp(settings, checkout = CHECKOUT, command = "start") {
  const env = { PORT: String(await freePort()), ...settings };
  const child = spawn(process.execPath, [join(checkout, BIN), command], { env: environment(env) });
  const exited = once(child, "exit");
  let output = "";
  await new Promise<void>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        output += chunk;
        if (output.includes("is ready at")) resolve();
      });
    }
    exited.then(() => reject(new Error(`The app did not start:\n${output}`)));
  });
  return {
    env,
    port: Number(env.PORT),
    pid: child.pid!,
    output: () => output,
    /** Resolves to the exit status. */
    async stop(signal: NodeJS.Signals = "SIGINT") {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}
