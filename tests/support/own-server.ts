import { startApp, tincture } from "./app";
import { expect, server } from "./e2e";
import { apiClient, fileForm } from "./http";
import { logoBytes } from "./logos";
import { createDatabase, query } from "./postgres";
import { removeFolder, scratchFolder } from "./scratch";

/**
 * A server for a spec that needs other settings. It borrows the shared mail and DNS servers, but
 * has its own database, or it would take the shared server's jobs and do them by its own settings.
 */
export async function startOwnServer(settings) {
  const { SMTP_URL, MAIL_FROM, DNS_SERVERS } = server.env;
  const DATA_DIR = scratchFolder();
  const DATABASE_URL = await createDatabase(server.env.DATABASE_URL);
  const borrowed = { SMTP_URL, MAIL_FROM, DNS_SERVERS };
  const app = await startApp({ ...borrowed, DATA_DIR, DATABASE_URL, ...settings });
  const call = apiClient(app.port, (await tincture(["api-key", "create"], app.env)).stdout.trim());
  const toStudio = { "x-forwarded-host": new URL(settings.APP_URL ?? "http://localhost").host };
  const api = (method, path, body?) => call(method, path, body, toStudio);

  async function addPartner(slug: string, name: string, patch = {}) {
    const theme = `/partners/${slug}/themes/default`;
    await api("POST", "/partners", { slug, name });
    await api("POST", `${theme}/logo`, fileForm(logoBytes("app-icon.png")));
    expect((await api("PATCH", `${theme}/draft`, patch)).status).toBe(200);
    expect((await api("POST", `${theme}/publish`)).status).toBe(200);
  }
  return {
    port: app.port,
    env: app.env,
    addPartner,
    sql: (text: string, values?: unknown[]) => query(DATABASE_URL, text, values),
    stop: () => app.stop().finally(() => removeFolder(DATA_DIR)),
  };
}
