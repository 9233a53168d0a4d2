import { startApp, tincture } from "./app";
import { expect, server } from "./e2e";
import { apiClient, fileForm, send } from "./http";
import { logoBytes } from "./logos";
import { createDatabase, query } from "./postgres";

export const themeOf = (slug: string) => `/partners/${slug}/themes/default`;

/**
 * Settings for an installation of a spec's own. It borrows the shared S3, mail and DNS servers, but
 * has its own database, or it would take the shared server's jobs and do them by its own settings.
 */
export async function ownSettings(more = {}) {
  const { PORT, DATABASE_URL, ...services } = server.env;
  return { ...services, DATABASE_URL: await createDatabase(DATABASE_URL), ...more };
}

export async function newKey(env) {
  return (await tincture(["api-key", "create"], env)).stdout.trim();
}

/** The same admin as the shared server has. */
export async function addAdmin(env) {
  const { email, password } = server.admin;
  await tincture(["admin", "create", email, "--password-stdin"], env, password);
}

/** A running server, with shorthands for its API, its portals and its database. */
export async function startServer(env, key: string | Promise<string> = newKey(env)) {
  const [app, token] = await Promise.all([startApp(env), key]);
  const studio = env.APP_URL ?? `http://localhost:${app.port}`;
  const call = apiClient(app.port, token);
  const api = (method, path, body?) =>
    call(method, path, body, { "x-forwarded-host": new URL(studio).host });

  async function addPartner(slug: string, name: string, patch = {}) {
    await api("POST", "/partners", { slug, name });
    await api("POST", `${themeOf(slug)}/logo`, fileForm(logoBytes("app-icon.png")));
    expect((await api("PATCH", `${themeOf(slug)}/draft`, patch)).status).toBe(200);
    expect((await api("POST", `${themeOf(slug)}/publish`)).status).toBe(200);
  }
  return {
    ...app,
    key: token,
    studio,
    api,
    addPartner,
    visit: (slug: string, path = "/", headers = {}) =>
      send(app.port, `${slug}.localhost`, path, { headers }),
    sql: (text: string, values?: unknown[]) => query(env.DATABASE_URL, text, values),
  };
}

export async function startOwnServer(settings = {}) {
  return startServer(await ownSettings(settings));
}
