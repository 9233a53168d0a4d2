import { expect } from "@playwright/test";
import { ownSettings, startServer } from "../installation";
import { logoBytes } from "../logos";
import { startReceiver } from "../receiver";
import { watchDatabase } from "./database";
import { builtActions, callAction, callRoute, formOf, type Sender } from "./requests";
import type { Caller } from "./rule";
import { newRows, PASSWORD, rowsSql, usersSql, WEBHOOK_SQL } from "./seed";

const MOUNT_SETTINGS = {
  PARTNER_PATH_PREFIX: "/t",
  PARTNER_QUERY_PARAM: "tenant",
  PARTNER_HEADER: "X-Tenant",
};

/** Each way to ask for a path of acme's portal on the studio's own host. */
export const MOUNTS = {
  "the path prefix": (path) => ({ path: `/t/acme${path}`, headers: {} }),
  "the query parameter": (path) => ({
    path: `${path}${path.includes("?") ? "&" : "?"}tenant=acme`,
    headers: {},
  }),
  "the header": (path) => ({ path, headers: { "x-tenant": "acme" } }),
};

/**
 * The partners `acme` and `rival`, and a session for each caller. They have a server to
 * themselves, so that any change to its database is the doing of the call under test.
 */
export async function startWorld() {
  const [app, receiver] = await Promise.all([
    ownSettings(MOUNT_SETTINGS).then(startServer),
    startReceiver(),
  ]);
  const database = await watchDatabase(app.env.DATABASE_URL);
  const stop = () => Promise.all([database.close(), app.stop(), receiver.stop()]);
  const actions = Object.fromEntries(builtActions().map((action) => [action.name, action]));
  const hosts = { studio: `localhost:${app.port}`, portal: `acme.localhost:${app.port}` };
  const cookies: Partial<Record<Caller, string>> = {};

  function as(caller: Caller, host = hosts.studio): Sender {
    return { port: app.port, host, cookie: cookies[caller] ?? "" };
  }

  async function perform(sender: Sender, name: string, ...args: unknown[]) {
    const answer = await callAction(sender, actions[name], args);
    expect(answer.outcome, `${name} while seeding`).toBe("ok");
    return answer.cookies.find((cookie) => /^[^=]*session/.test(cookie))?.split(";")[0];
  }

  async function fill(slug: string, logo: string) {
    const path = `/api/studio/partners/${slug}/pictures/item`;
    const { text } = await callRoute(as("admin"), path, { file: logoBytes(logo) });
    const rows = newRows(slug, JSON.parse(text).name);
    await perform(as("admin"), "createThemeAction", slug, { name: rows.theme });
    await perform(as("admin"), "setSendingDomainAction", slug, { address: `hi@${slug}.example` });
    await database.run(rowsSql(slug, rows));
    return rows;
  }

  async function seed() {
    await app.api("POST", "/partners", { slug: "acme", name: "Acme" });
    await app.api("POST", "/partners", { slug: "rival", name: "Rival" });
    await database.run(await usersSql());
    for (const caller of ["admin", "owner", "editor", "viewer", "rivalOwner"] as const) {
      const account = { email: `${caller}@example.com`, password: PASSWORD };
      cookies[caller] = await perform(as("signedOut"), "signInAction", account);
    }
    const owner = { email: "admin@example.com", role: "owner" };
    const { url } = (await app.api("POST", "/partners/acme/studio-links", owner)).body;
    const opened = await callRoute(as("admin"), url.replace(app.studio, ""), undefined);
    const linked = opened.cookies.find((cookie) => cookie.startsWith("link-session="))!;
    cookies.linkedOwner = `${linked.split(";")[0]}; ${cookies.admin}`;

    const own = await fill("acme", "app-icon.png");
    const rival = await fill("rival", "greyscale.png");
    const webhook = { url: receiver.url, events: ["domain.verified"] };
    await perform(as("admin"), "createWebhookAction", webhook);
    await database.run(WEBHOOK_SQL);

    const link = formOf({ token: "acme-seed" });
    const session = await perform(as("signedOut", hosts.portal), "redeemLinkAction", null, link);
    // The member also offers their token under the name of the studio's cookie.
    cookies.member = `${session}; studio-session=${session!.split("=")[1]}`;
    await database.save();
    return { own, rival };
  }

  const rows = await seed().catch((error) => stop().then(() => Promise.reject(error)));
  return { ...rows, actions, hosts, database, as, perform, stop };
}
