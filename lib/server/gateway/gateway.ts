import type { IncomingMessage, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { MODE_COOKIE } from "@/lib/routing/mode";
import { UNAVAILABLE_PATH } from "@/lib/routing/portal-routes";
import { isUpstreamPath } from "@/lib/routing/upstream";
import { VIEW_HEADER } from "@/lib/routing/view";
import { type Handler, SECURITY_HEADERS } from "@/lib/server/infra/http-server";
import { log } from "@/lib/server/infra/log";
import { settings } from "@/lib/server/infra/settings";
import { unavailable } from "@/lib/server/portal/plan-portal";
import { sendPlain } from "@/lib/server/portal/send-page";
import { locateRequest } from "@/lib/server/sites/locate-request";
import { pageBrander } from "./branding/brand-response";
import { countView } from "./count-view";
import { mendResponseHeaders, requestHeaders } from "./headers";
import { identifyVisitor, mustSignIn, type Visitor } from "./identify-visitor";
import { OpenStreams } from "./open-streams";
import { createProxy } from "./proxy";
import { signInFirst } from "./sign-in-first";

export interface Gateway {
  handle: Handler;
  /** False if the WebSocket is not for the operator's app, and so is still to be answered. */
  upgrade(request: IncomingMessage, socket: Socket, head: Buffer): Promise<boolean>;
  close(): void;
}

export interface GatewayOptions {
  app: URL;
  isOwnFile: (path: string) => boolean;
  /** How soon an open stream ends once its visitor's access has. */
  recheckMs?: number;
}

const OUR_HEADERS = Object.entries(SECURITY_HEADERS);

/** Puts the operator's app on every partner's host, and passes all else to `next`. */
export function createGateway(
  next: Handler,
  { app, isOwnFile, recheckMs = 30_000 }: GatewayOptions,
): Gateway {
  const { UPSTREAM_PATHS: paths, UPSTREAM_MEMBERS_ONLY: membersOnly, SKIP_PATHS } = settings();
  const rules = { paths, membersOnly, skipPaths: SKIP_PATHS };
  const proxy = createProxy(app);
  const streams = new OpenStreams(recheckMs);

  /** Undefined for a request that is ours. So is a domain that only leads to the primary one. */
  async function visitorOf(request: IncomingMessage): Promise<Visitor | undefined> {
    const path = settlePath(request);
    if (!path || !isUpstreamPath(path, rules) || isOwnFile(path)) return undefined;
    const visitor = await identifyVisitor(request.headers);
    return visitor?.site.redirectTo ? undefined : visitor;
  }

  async function forward(
    request: IncomingMessage,
    response: ServerResponse,
    visitor: Visitor,
  ): Promise<void> {
    const given = request.headers;
    const host = String(given["x-forwarded-host"]);
    request.headers = await requestHeaders(given, visitor);
    try {
      const brand = pageBrander(request, visitor);
      await proxy.request(request, response, (answer) => {
        const { headers, statusCode = 502 } = answer;
        countView(visitor, request, answer);
        mendResponseHeaders(headers, host, app);
        const body = brand?.(answer, response) ?? answer;
        // They suit our pages, and would break an app that is framed or uses the camera.
        for (const [name] of OUR_HEADERS) response.removeHeader(name);
        response.writeHead(statusCode, headers);
        if (headers["content-type"]?.startsWith("text/event-stream")) {
          response.flushHeaders();
          streams.add(response, given, visitor.site.partnerId);
        }
        body.pipe(response);
      });
    } catch (err) {
      if (response.headersSent || response.destroyed) return void response.destroy();
      log().warn({ err }, "The upstream app did not answer.");
      await next(askForErrorPage(request, host, visitor), response);
    }
  }

  return {
    async handle(request, response) {
      let visitor: Visitor | undefined;
      try {
        visitor = await visitorOf(request);
      } catch (error) {
        // A probe that calls by name is still answered while the database is away.
        const isProbe = locateRequest(request).location === "app";
        return isProbe ? next(request, response) : sendPlain(response, unavailable(error));
      }
      if (!visitor) return next(request, response);
      // When an action of ours redirects, Next fetches the target to splice into our page, which
      // another Next.js app's answer would break. Given nothing, the browser goes there itself.
      if (request.headers.rsc && request.headers[VIEW_HEADER])
        return void response.writeHead(204).end();
      if (!mustSignIn(visitor)) return forward(request, response, visitor);
      return sendPlain(
        response,
        signInFirst(request.method ?? "", request.url ?? "/", request.headers),
      );
    },

    async upgrade(request, socket, head) {
      const visitor = await visitorOf(request);
      if (!visitor) return false;
      if (mustSignIn(visitor)) {
        socket.end("HTTP/1.1 401 Unauthorized\r\nconnection: close\r\ncontent-length: 0\r\n\r\n");
        return true;
      }
      streams.add(socket, request.headers, visitor.site.partnerId);
      const headers = await requestHeaders(request.headers, visitor);
      request.headers = { ...headers, connection: "upgrade", upgrade: "websocket" };
      await proxy.webSocket(request, socket, head);
      return true;
    },

    close: () => streams.close(),
  };
}

/** The path that decides who answers. Dot segments are resolved, so the app sees that one too. */
function settlePath(request: IncomingMessage): string | undefined {
  const { url: target = "" } = request;
  if (!target.startsWith("/")) return undefined;
  const [path = ""] = target.split("?", 1);
  if (!/\/(\.|%2e){1,2}(\/|$)|[\\#]/i.test(path)) return path;
  const { pathname, search } = new URL(`http://localhost${target}`);
  request.url = pathname + search;
  return pathname;
}

/** The portal's own page says it, from the page cache, so an outage costs no renders. */
function askForErrorPage(
  request: IncomingMessage,
  host: string,
  { mode }: Visitor,
): IncomingMessage {
  const { "accept-encoding": encodings = "" } = request.headers;
  request.unpipe().resume();
  if (request.method !== "HEAD") request.method = "GET";
  request.url = UNAVAILABLE_PATH;
  request.headers = {
    host,
    "x-forwarded-host": host,
    "accept-encoding": encodings,
    cookie: `${MODE_COOKIE}=${mode}`,
  };
  return request;
}
