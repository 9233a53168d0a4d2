// `npm run bench:gateway`: requests a second for a 10 KB page through each proxy, taken in turns.
import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "@/lib/server/infra/postgres/cluster";
import { startApp } from "../support/app";
import { send } from "../support/http";
import { startPostgres } from "../support/postgres";
import { removeFolder, scratchFolder } from "../support/scratch";
import { startInstallation } from "./portal/installation";
import { hostsOf, median, rate } from "./portal/measure";

const [ROUNDS, SECONDS, PARTNERS] = [7, 3, 100];
const SERVERS = join(import.meta.dirname, "gateway", "servers.mjs");
const folder = scratchFolder();
const stops: (() => unknown)[] = [() => removeFolder(folder)];

async function start(command: string, argsFor: (port: number) => string[]) {
  const port = await freePort();
  const env = { PATH: process.env.PATH, HOME: folder } as NodeJS.ProcessEnv;
  const child = spawn(command, argsFor(port), { stdio: "ignore", env });
  stops.push(() => child.kill());
  for (let tries = 0; !(await send(port, "p0.localhost").catch(() => false)); tries++) {
    if (tries === 100) throw new Error(`${command} did not start.`);
    await sleep(100);
  }
  return port;
}

try {
  const postgres = await startPostgres();
  stops.push(postgres.stop);
  const app = await start(process.execPath, (port) => [SERVERS, "app", String(port)]);
  const installation = await startInstallation(postgres.url, folder, PARTNERS);
  await installation.stop();

  async function gateway(UPSTREAM_THEME: string) {
    const { PORT, ...env } = installation.env;
    const server = await startApp({
      ...env,
      UPSTREAM_URL: `http://127.0.0.1:${app}`,
      UPSTREAM_THEME,
    });
    stops.push(server.stop);
    return server.port;
  }
  const ports = {
    "httpxy alone": await start(process.execPath, (port) => [SERVERS, "bare", `${port}`, `${app}`]),
    "Caddy's reverse_proxy": await start("caddy", (port) => {
      const site = `:${port} {\nbind 127.0.0.1\nreverse_proxy 127.0.0.1:${app}\n}`;
      writeFileSync(join(folder, "Caddyfile"), `{\nadmin off\nauto_https off\n}\n${site}`);
      return ["run", "--config", join(folder, "Caddyfile")];
    }),
    Gateway: await gateway("none"),
    "Gateway, adding the brand": await gateway("bootstrap"),
  };

  const rates = Object.values(ports).map((): number[] => []);
  const requests = hostsOf(PARTNERS).map((host) => ({ path: "/", headers: { host } }));
  // The first round warms up.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, port] of Object.values(ports).entries()) {
      const perSecond = await rate(port, requests, SECONDS);
      if (round > 0) rates[index].push(perSecond);
    }
  }
  console.table(
    Object.keys(ports).map((proxy, index) => ({
      proxy,
      requestsPerSecond: Math.round(median(rates[index])),
      ofBareLibrary: Number((median(rates[index]) / median(rates[0])).toFixed(2)),
    })),
  );
} finally {
  for (const stop of stops.reverse()) await stop();
}
