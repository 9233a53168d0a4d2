import pg from "pg";
import { connection } from "./database";
import { log } from "./log";
import { clientConfig } from "./postgres/client-config";
import { settings } from "./settings";

const RETRY_MS = 250;
const HEARTBEAT_MS = 5000;

interface Listener {
  onMessage: (payload: string) => void;
  /** Called on every connection, since whatever was sent in a gap is lost. */
  onConnect: () => void;
}

/** Listens on a PostgreSQL channel, reconnecting for ever. Resolves to a function that stops. */
export async function listen(channel: string, listener: Listener): Promise<() => Promise<void>> {
  const config = clientConfig(settings().DATABASE_DIRECT_URL ?? connection().url);
  let client: pg.Client;
  let retry: NodeJS.Timeout | undefined;
  let stopped = false;

  async function connect(): Promise<void> {
    const attempt = new pg.Client({
      ...config,
      application_name: "listener",
      connectionTimeoutMillis: HEARTBEAT_MS,
      query_timeout: HEARTBEAT_MS,
    });
    client = attempt;
    attempt.on("notification", ({ payload }) => listener.onMessage(payload ?? ""));
    attempt.on("error", (err) => log().warn({ err }, "The change listener lost its connection."));
    attempt.once("end", () => {
      if (!stopped) retry = setTimeout(connect, RETRY_MS);
    });
    try {
      await attempt.connect();
      await attempt.query(`LISTEN ${pg.escapeIdentifier(channel)}`);
      listener.onConnect();
    } catch {
      void attempt.end();
    }
  }

  // A connection that a firewall dropped in silence is only noticed by using it.
  const heartbeat = setInterval(() => {
    const current = client;
    current.query("SELECT 1").catch(() => current.end());
  }, HEARTBEAT_MS);

  await connect();
  return async () => {
    stopped = true;
    clearTimeout(retry);
    clearInterval(heartbeat);
    await client.end();
  };
}
