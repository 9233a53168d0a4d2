import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { OPERATOR } from "@/lib/server/auth/actor";
import { addDemoPartners } from "@/lib/server/demo/add-demo-partners";
import { readSettings, SETTING_NAMES, settings } from "@/lib/server/infra/settings";
import { createApiKey } from "@/lib/server/keys/create-api-key";
import { listApiKeys } from "@/lib/server/keys/list-api-keys";
import { revokeApiKey } from "@/lib/server/keys/revoke-api-key";
import { getStudio } from "@/lib/server/studio/get-studio";
import { renameStudio } from "@/lib/server/studio/rename-studio";
import { ROOT } from "./launcher/prepare.mjs";
import { serve } from "./serve";

const KEY_NAME = "Example app";

interface ExampleApp {
  createApp(options: { studio: string; key: string }): RequestListener;
}

/** Serves the app in `deploy/example` behind the gateway, until a signal. */
export async function serveExample(): Promise<void> {
  const { PORT, DATA_DIR } = readSettings({
    PORT: process.env.PORT,
    DATA_DIR: process.env.DATA_DIR,
  });
  const app = await listenNear(PORT + 1);
  const appUrl = `http://127.0.0.1:${(app.address() as AddressInfo).port}`;

  // Nothing of a real installation's is used, least of all its database, bucket or mail server.
  for (const name of SETTING_NAMES) process.env[name] = "";
  Object.assign(process.env, {
    PORT: String(PORT),
    DATA_DIR: join(DATA_DIR, "example"),
    UPSTREAM_URL: appUrl,
    UPSTREAM_THEME: "bootstrap",
    EMBED_ORIGINS: `http://*.localhost:${PORT}`,
  });
  await serve({ dev: false, beforeReady: () => furnish(app, appUrl) });
}

/** On loopback only, since the app has no login. Any port will do if that one is taken. */
async function listenNear(port: number): Promise<Server> {
  const server = createServer();
  await once(server.listen(port % 65536, "127.0.0.1"), "listening").catch(() =>
    once(server.listen(0, "127.0.0.1"), "listening"),
  );
  return server;
}

/** Adds the partners, gives the app its key, and returns where to look. */
async function furnish(app: Server, appUrl: string): Promise<string> {
  const partners = await addDemoPartners(OPERATOR);
  if (!(await getStudio()).icons) await renameStudio(OPERATOR, { name: "Dispatch" });

  const source = pathToFileURL(join(ROOT, "deploy", "example", "app.mjs"));
  const { createApp } = (await import(source.href)) as ExampleApp;
  app.on("request", createApp({ studio: settings().APP_URL.origin, key: await replaceKey() }));
  return [
    `The example app, as it was written: ${appUrl}`,
    "The same app in each partner's brand. Open Branding there, and publish a change:",
    ...partners.map(({ url }) => `  ${url}`),
  ].join("\n");
}

/** A key cannot be read again, so each start makes a new one. */
async function replaceKey(): Promise<string> {
  for (const { id, name } of (await listApiKeys(OPERATOR, null)).items) {
    if (name === KEY_NAME) await revokeApiKey(OPERATOR, null, id);
  }
  return (await createApiKey(OPERATOR, { name: KEY_NAME, canWrite: true })).key;
}
