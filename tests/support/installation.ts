import { startApp, tincture } from "./app";
import { server } from "./e2e";
import { apiClient, send } from "./http";
import { createDatabase, query } from "./postgres";

/** Settings for an installation of a test's own: a new database, and the shared S3, SMTP and DNS. */
export async function ownSettings(more = {}) {
  const { PORT, DATABASE_URL, ...services } = server.env;
  return { ...services, DATABASE_URL: await createDatabase(DATABASE_URL), ...more };
}

export async function newKey(env) {
  return (await tincture(["api-key", "create"], env)).stdout.trim();
}

export async function addAdmin(env) {
  await tincture(
    ["admin", "create", server.admin.email, "--password-stdin"],
    env,
    server.admin.password,
  );
}

/** A running server, with shorthands for its API, its portals and its database. */
export async function startServer(env, key: string | Promise<string> = newKey(env)) {
  const [app, token] = await Promise.all([startApp(env), key]);
  return {
    ...app,
    key: token,
    studio: `http://localhost:${app.port}`,
    api: apiClient(app.port, token),
    visit: (slug: string, path = "/", headers = {}) =>
      send(app.port, `${slug}.localhost`, path, { headers }),
    sql: (text: string, values?: unknown[]) => query(env.DATABASE_URL, text, values),
  };
}

export const themeOf = (slug: string) => `/partners/${slug}/themes/default`;
