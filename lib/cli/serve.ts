import { once } from "node:events";
import { createServer } from "node:http";
import next from "next";
import { openGateway } from "@/lib/server/gateway/open-gateway";
import { ownFiles } from "@/lib/server/gateway/own-files";
import { openHttpServer } from "@/lib/server/infra/http-server";
import { captureConsole, redactOutput } from "@/lib/server/infra/log";
import { openDatabase } from "@/lib/server/infra/open-database";
import { authSecret } from "@/lib/server/infra/secrets";
import { settings } from "@/lib/server/infra/settings";
import { processPool } from "@/lib/server/pool/run-in-pool";
import { withPageCache } from "@/lib/server/portal/page-cache";
import { watchSites } from "@/lib/server/sites/changes";
import { viewCounter } from "@/lib/server/usage/view-counter";
import { createSetupLink } from "@/lib/server/users/setup";
import { withBodyLimits } from "@/lib/server/web/bodies/with-body-limits";
import { startBackgroundWork } from "@/lib/server/workers";
import { prepareApp, ROOT } from "./launcher/prepare.mjs";
import { progress } from "./launcher/run.mjs";

interface Options {
  dev: boolean;
  /** Runs with the database open and before any request. What it returns is printed. */
  beforeReady?: () => Promise<string>;
}

/** Runs the whole product in this process until a signal, then stops its parts in reverse. */
export async function serve({ dev, beforeReady }: Options): Promise<void> {
  const { APP_URL, DATABASE_URL, DATA_DIR, POOL_PROCESSES } = settings();
  const signal = untilInterrupted();
  const stops: (() => Promise<void>)[] = [];
  // The port comes first, so that a taken one is reported before a long build.
  const http = await openHttpServer();
  try {
    if (!dev) await prepareApp(signal);

    progress(DATABASE_URL ? "Migrating the database." : `Starting PostgreSQL in ${DATA_DIR}.`);
    const pool = processPool(POOL_PROCESSES);
    stops.push(() => pool.close());
    stops.push(await openDatabase());
    stops.push(await watchSites());
    stops.push(await startBackgroundWork());
    stops.push(viewCounter().start());
    authSecret();

    const nextServer = createServer();
    const app = next({ dev, dir: ROOT, httpServer: nextServer, ...http.selfAddress });
    await app.prepare();
    stops.push(() => app.close());
    const setupLink = await createSetupLink();
    const directions = beforeReady ? `${await beforeReady()}\n\n` : "";
    signal.throwIfAborted();

    const handle = app.getRequestHandler();
    const ours = withBodyLimits(dev ? handle : withPageCache(handle, http));
    const endStreams = openGateway(http, ours, { nextServer, isOwnFile: ownFiles(dev) });
    signal.addEventListener("abort", endStreams);
    if (!dev) captureConsole();
    const invitation = setupLink
      ? `Create the first admin with this one-time link:\n${setupLink}\n`
      : "";
    console.log(`\nTincture is ready at ${APP_URL.origin}\n${directions}${invitation}`);
    // The set-up link is the one token that is meant to be printed. No request has been read yet.
    redactOutput();
    await once(signal, "abort");
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    console.log("Stopping.");
    await http.close();
    for (const stop of stops.reverse()) await stop();
  }
}

/** Ctrl-C under npm arrives twice, so further signals are absorbed rather than fatal. */
function untilInterrupted(): AbortSignal {
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name, () => controller.abort());
  return controller.signal;
}
