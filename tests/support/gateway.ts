import { createServer } from "node:http";
import { encode } from "next-auth/jwt";
import { onTestFinished } from "vitest";
import { memberSession, toToken } from "@/lib/server/auth/session";
import { openGateway } from "@/lib/server/gateway/open-gateway";
import { db } from "@/lib/server/infra/database";
import { openHttpServer } from "@/lib/server/infra/http-server";
import { freePort } from "@/lib/server/infra/postgres/cluster";
import { authSecret } from "@/lib/server/infra/secrets";
import { readSettings, settings } from "@/lib/server/infra/settings";
import { send } from "./http";
import { newTenant } from "./tenants";
import { startUpstream } from "./upstream";

/** The real server and gateway in this process, with a partner. What is ours answers 299. */
export async function startGateway(env = {}, routes = {}) {
  const app = await startUpstream(routes);
  const port = await freePort();
  const { DATA_DIR, DATABASE_URL } = settings();
  const given = {
    DATA_DIR,
    DATABASE_URL,
    LOG_LEVEL: "silent",
    PORT: String(port),
    UPSTREAM_URL: app.url,
    ...env,
  };
  Object.assign(settings(), readSettings(given));

  const http = await openHttpServer();
  const ours = async (request, response) => void response.writeHead(299).end(request.url);
  const stop = openGateway(http, ours, {
    nextServer: createServer(),
    isOwnFile: (path) => path === "/_next/static/ours.js",
    recheckMs: 50,
  });
  onTestFinished(async () => {
    stop();
    await app.stop();
    http.server.closeAllConnections();
    await http.close();
  });

  const partner = await newTenant();
  const host = `${partner.slug}.localhost:${port}`;
  const get = (path = "/", headers = {}, more = {}) => send(port, host, path, { headers, ...more });
  const echo = async (path = "/", headers = {}) => JSON.parse((await get(path, headers)).text);
  return { app, port, partner, host, get, echo };
}

export async function newMember(partnerId: string) {
  const member = await db().member.create({
    data: { partnerId, email: "kim@example.com", name: "Kim Ø" },
  });
  const { cookie: salt } = memberSession(partnerId);
  const token = await encode({ token: toToken(member), salt, secret: authSecret() });
  return { ...member, cookie: `${salt}=${token}` };
}
