import type { IncomingMessage, Server } from "node:http";
import type { Socket } from "node:net";
import {
  type Handler,
  type HttpServer,
  settleForwardedHeaders,
} from "@/lib/server/infra/http-server";
import { log } from "@/lib/server/infra/log";
import { settings } from "@/lib/server/infra/settings";
import { withMetrics } from "@/lib/server/metrics/with-metrics";
import { withForwardAuth } from "./forward-auth";
import { createGateway, type GatewayOptions } from "./gateway";

interface Options extends Omit<GatewayOptions, "app"> {
  /** Where Next listens for WebSockets. On the real server it would end the app's as well. */
  nextServer: Server;
}

/** Makes `http` answer with `ours`, behind whatever the settings put in front. Returns a stop. */
export function openGateway(
  http: HttpServer,
  ours: Handler,
  { nextServer, ...options }: Options,
): () => void {
  const { UPSTREAM_URL, FORWARD_AUTH_SECRET } = settings();
  const gateway = UPSTREAM_URL && createGateway(ours, { app: new URL(UPSTREAM_URL), ...options });
  const handle = gateway ? gateway.handle : ours;
  const all = FORWARD_AUTH_SECRET ? withForwardAuth(handle, FORWARD_AUTH_SECRET) : handle;
  http.answerWith(withMetrics(all));
  // An upload to the app may take any time. Those to us have deadlines of their own.
  if (gateway) http.server.requestTimeout = 0;

  async function upgrade(request: IncomingMessage, socket: Socket, head: Buffer): Promise<void> {
    settleForwardedHeaders(request);
    if (gateway && (await gateway.upgrade(request, socket, head))) return;
    if (!nextServer.emit("upgrade", request, socket, head)) socket.destroy();
  }

  http.server.on("upgrade", (request: IncomingMessage, socket: Socket, head: Buffer) => {
    if (request.headers.upgrade?.toLowerCase() !== "websocket") {
      return answerWithoutUpgrade(http.server, request, socket, head);
    }
    socket.on("error", () => socket.destroy());
    upgrade(request, socket, head).catch((err: unknown) => {
      log().warn({ err }, "A WebSocket failed.");
      socket.destroy();
    });
  });
  return () => void (gateway && gateway.close());
}

/**
 * Java's client offers HTTP/2 on every plain request. Node has by now let go of the connection, so
 * it is handed back, with the same request but for that offer.
 */
function answerWithoutUpgrade(
  server: Server,
  request: IncomingMessage,
  socket: Socket,
  head: Buffer,
): void {
  const { method, url, httpVersion, rawHeaders } = request;
  const fields = rawHeaders.flatMap((name, at) =>
    at % 2 === 0 && !/^upgrade$/i.test(name) ? `${name}: ${rawHeaders[at + 1]}\r\n` : [],
  );
  const again = `${method} ${url} HTTP/${httpVersion}\r\n${fields.join("")}\r\n`;
  socket.unshift(Buffer.concat([Buffer.from(again, "latin1"), head]));
  server.emit("connection", socket);
}
