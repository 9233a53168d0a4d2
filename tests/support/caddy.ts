import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { get } from "node:https";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "@/lib/server/infra/postgres/cluster";
import { removeFolder, scratchFolder } from "./scratch";

const DEPLOY = join(import.meta.dirname, "../../deploy");

/**
 * The shipped configuration, changed only to keep it on this machine: loopback ports, Caddy's own
 * authority in place of public ones, no admin endpoint, and no entry in any trust store.
 */
function confine(config, { httpsPort, httpPort, folder }) {
  const { http, tls } = config.apps;
  config.admin = { disabled: true, config: { persist: false } };
  config.storage = { module: "file_system", root: join(folder, "storage") };
  config.apps.pki = { certificate_authorities: { local: { install_trust: false } } };
  Object.assign(http, { https_port: httpsPort, http_port: httpPort, grace_period: "1s" });
  for (const name in http.servers) http.servers[name].listen = [`127.0.0.1:${httpsPort}`];
  for (const policy of tls.automation.policies) policy.issuers = [{ module: "internal" }];
  // For a name that no policy covers, Caddy would fall back on public authorities.
  if (tls.automation.policies.every(({ subjects }) => subjects)) {
    throw new Error("The Caddyfile needs a TLS policy for all names.");
  }
  return config;
}

/** A real Caddy in front of the app on `appPort`. */
export async function startCaddy(
  httpsPort: number,
  appPort: number,
  { file = "Caddyfile", env: more = {} } = {},
) {
  const folder = scratchFolder();
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    XDG_DATA_HOME: folder,
    XDG_CONFIG_HOME: folder,
    TINCTURE_UPSTREAM: `127.0.0.1:${appPort}`,
    ...more,
  } as unknown as NodeJS.ProcessEnv;
  const shipped = JSON.parse(
    String(execFileSync("caddy", ["adapt", "--config", join(DEPLOY, file)], { env })),
  );
  const httpPort = await freePort();
  const config = join(folder, "caddy.json");
  writeFileSync(config, JSON.stringify(confine(shipped, { httpsPort, httpPort, folder })));

  const child = spawn("caddy", ["run", "--config", config], { env });
  const exited = once(child, "exit");
  let output = "";
  await new Promise<void>((resolve, reject) => {
    child.stderr.on("data", (chunk) => {
      output += chunk;
      if (output.includes("serving initial configuration")) resolve();
    });
    exited.then(() => reject(new Error(`Caddy did not start:\n${output}`)), reject);
  });
  const ca = readFileSync(join(folder, "storage/pki/authorities/local/root.crt"));

  const request = (hostname: string, path: string, more: object) =>
    new Promise<{ status?: number; headers; text: string }>((resolve, reject) => {
      const headers = { host: `${hostname}:${httpsPort}`, ...more };
      const address = { host: "127.0.0.1", port: httpsPort, servername: hostname };
      get({ ...address, path, headers, ca, agent: false }, (response) => {
        const { statusCode: status, headers } = response;
        text(response).then((text) => resolve({ status, headers, text }), reject);
      }).on("error", reject);
    });

  return {
    httpPort,
    /** One request that trusts only this Caddy. It rejects unless the certificate is the host's. */
    get: (hostname: string, path = "/", more = {}) =>
      request(hostname, path, more).catch(async (error) => {
        // Caddy dates a certificate from the very second of the handshake, and OpenSSL's coarser
        // clock may not have reached it.
        if (error.code !== "CERT_NOT_YET_VALID") throw error;
        await sleep(1000);
        return request(hostname, path, more);
      }),
    async stop() {
      child.kill("SIGINT");
      await exited;
      removeFolder(folder);
    },
  };
}
