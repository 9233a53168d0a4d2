import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { findProgram } from "./chromium.mjs";
import { send } from "./http";
import { removeFolder, scratchFolder } from "./scratch";

const SHIPPED = join(import.meta.dirname, "../../deploy/forward-auth/nginx.conf");

/** A real nginx on loopback, with the shipped configuration filled in as its head says. */
export async function startNginx(port: number, values: Record<string, string>) {
  const folder = scratchFolder();
  chmodSync(folder, 0o755);
  const site = Object.entries({ ...values, "listen 80": `listen 127.0.0.1:${port}` }).reduce(
    (text, [placeholder, value]) => text.replaceAll(placeholder, value),
    readFileSync(SHIPPED, "utf8"),
  );
  const temporary = "client_body proxy fastcgi uwsgi scgi".replace(/\w+/g, "$&_temp_path $&;");
  const config = `daemon off; pid pid; events {} http { access_log off; ${temporary}\n${site} }`;
  writeFileSync(join(folder, "nginx.conf"), config);

  const child = spawn(findProgram("nginx"), ["-p", folder, "-c", "nginx.conf", "-e", "stderr"]);
  const exited = once(child, "exit");
  let output = "";
  child.stderr.on("data", (chunk) => (output += chunk));
  while (!(await send(port, "unknown.localhost").catch(() => false))) {
    if (child.exitCode !== null) throw new Error(`nginx did not start:\n${output}`);
    await sleep(50);
  }
  return {
    async stop() {
      child.kill();
      await exited;
      removeFolder(folder);
    },
  };
}
