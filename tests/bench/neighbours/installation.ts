import { randomBytes } from "node:crypto";
import { builtActions, callAction } from "../../support/actions/requests";
import { startApp, tincture } from "../../support/app";
import { apiClient, fileForm, send } from "../../support/http";
import { logoBytes } from "../../support/logos";
import { createDatabase } from "../../support/postgres";

export type Installation = Awaited<ReturnType<typeof startInstallation>>;
export type Partner = Awaited<ReturnType<Installation["addPartner"]>>;

/** Timing a refusal by mistake would flatter any figure. */
export function requireSuccess(answer) {
  if (answer.outcome === "ok" || answer.status < 300) return answer;
  throw new Error(`A request failed: ${JSON.stringify(answer.body ?? answer.text)}`);
}

/** A checkout's server, with an admin's key and session. It uses only what every release has. */
export async function startInstallation(postgresUrl: string, DATA_DIR: string, checkout: string) {
  const env = { DATA_DIR, DATABASE_URL: await createDatabase(postgresUrl) };
  const admin = { email: "admin@example.com", password: randomBytes(16).toString("hex") };
  const create = ["admin", "create", admin.email, "--password-stdin"];
  await tincture(create, env, admin.password, checkout);
  const key = (await tincture(["api-key", "create"], env, "", checkout)).stdout.trim();
  const app = await startApp(env, checkout);
  const api = apiClient(app.port, key);

  const actions = builtActions();
  const sender = { port: app.port, host: `localhost:${app.port}`, cookie: "" };
  const call = (name: string, args) =>
    callAction(
      sender,
      actions.find((action) => action.name === name)!,
      args,
    );
  async function act(name: string, ...args) {
    sender.cookie ||= requireSuccess(await call("signInAction", [admin]))
      .cookies.map((cookie) => cookie.split(";")[0])
      .join("; ");
    const answer = await call(name, args);
    // React sends a long text ahead of the result, which then does not start a line.
    const hasValue = answer.outcome === "status 200" && /\w:\{"value":/.test(answer.text);
    return hasValue ? { ...answer, outcome: "ok" } : answer;
  }

  /** As an operator's program would: create, brand from a logo, name and publish. */
  async function addPartner(slug: string) {
    const [theme, host] = [`/partners/${slug}/themes/default`, `${slug}.localhost`];
    requireSuccess(await api("POST", "/partners", { slug, name: slug }));
    requireSuccess(await api("POST", `${theme}/logo`, fileForm(logoBytes("app-icon.png"))));
    requireSuccess(await api("PATCH", `${theme}/draft`, { brand: { tagline: "Ours" } }));
    requireSuccess(await api("POST", `${theme}/publish`));
    const visit = (path: string, headers = {}) => send(app.port, host, path, { headers });
    return { slug, theme, host, visit };
  }
  return { ...app, api, act, addPartner };
}
