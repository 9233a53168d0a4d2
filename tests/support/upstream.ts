import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { WebSocket, WebSocketServer } from "ws";

export const PAGE =
  '<!doctype html><html lang="en"><head><title>Ledger</title><link rel="icon" href="/own.png">' +
  "</head><body><h1>Größe</h1></body></html>";

/**
 * An operator's app on loopback. A path that `routes` lacks answers with the request as JSON, and
 * a WebSocket sends its request's headers and then echoes.
 */
export async function startUpstream(routes: Record<string, RequestListener> = {}) {
  const seen: string[] = [];
  const server = createServer((request, response) => {
    const { method, url = "", headers } = request;
    seen.push(url);
    const route = routes[url.split("?")[0]];
    if (route) return route(request, response);
    response.setHeader("content-type", "application/json");
    response.end(JSON.stringify({ method, url, headers }));
  });
  const sockets = new WebSocketServer({ server }).on("connection", (socket, { headers }) => {
    socket.send(JSON.stringify(headers));
    socket.on("message", (data) => socket.send(String(data)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    routes,
    seen,
    async stop() {
      for (const socket of sockets.clients) socket.terminate();
      server.close();
      server.closeAllConnections();
    },
    restart: () => once(server.listen(port, "127.0.0.1"), "listening"),
  };
}

/** Resolves with the headers that the app got. */
export async function openWebSocket(port: number, host: string, headers = {}) {
  const socket = new WebSocket(`ws://127.0.0.1:${port}/live`, { headers: { host, ...headers } });
  const [first] = await once(socket, "message");
  return { socket, headers: JSON.parse(String(first)) };
}
