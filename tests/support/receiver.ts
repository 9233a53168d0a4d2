import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

/** An HTTP server on loopback that stands for an operator's app, and keeps what it is sent. */
export async function startReceiver(
  answer: (response: ServerResponse, request) => unknown = (response) => response.end(),
) {
  const received: { path: string; headers; body: string }[] = [];
  const server = createServer(async (request, response) => {
    const call = { path: request.url!, headers: request.headers, body: await text(request) };
    received.push(call);
    answer(response, call);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    received,
    async stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
