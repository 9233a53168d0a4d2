import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { isEmbeddable } from "@/lib/routing/embedding";
import { clientAddress, requestedHost } from "@/lib/routing/forwarded";
import { AppError } from "@/lib/validation/errors";
import { log } from "./log";
import { isHttps, settings } from "./settings";

const DRAIN_MS = 10_000;

export const SECURITY_HEADERS = {
  "x-content-type-options": "nosniff",
  "x-frame-options": "SAMEORIGIN",
  "referrer-policy": "strict-origin-when-cross-origin",
  "permissions-policy": "camera=(), geolocation=(), microphone=()",
};
// Without includeSubDomains, which on a partner's apex would bind hosts that are not ours.
const HTTPS_HEADERS = { "strict-transport-security": "max-age=31536000" };

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export interface HttpServer {
  server: Server;
  /** Where this process reaches itself. */
  selfAddress: { hostname: string; port: number };
  /** Until this is called, every request gets 503. */
  answerWith(handler: Handler): void;
  /** Finishes the requests under way, within a deadline. */
  close(): Promise<void>;
}

export async function openHttpServer(): Promise<HttpServer> {
  const { PORT, BIND_ADDRESS, EMBED_ORIGINS } = settings();
  const securityHeaders = new Map(
    Object.entries({ ...SECURITY_HEADERS, ...(isHttps() && HTTPS_HEADERS) }),
  );
  let handle: Handler = async (_request, response) => {
    response.writeHead(503, { "content-type": "text/plain", "retry-after": "2", refresh: "2" });
    response.end("Starting. This page reloads by itself.");
  };
  const server = createServer((request, response) => {
    settleForwardedHeaders(request);
    response.setHeaders(securityHeaders);
    if (EMBED_ORIGINS.length > 0 && isEmbeddable(request.url ?? "", request.headers.cookie)) {
      // It cannot name other origins. The content policy's frame-ancestors does.
      response.removeHeader("x-frame-options");
    }
    const fail = (err: unknown): void => {
      log().error({ err }, "A request failed.");
      response.destroy();
    };
    // A warm request is answered with no promise of its own, so a handler may also throw at once.
    try {
      handle(request, response).catch(fail);
    } catch (err) {
      fail(err);
    }
  });
  // Longer than a proxy keeps an idle connection, so it never sends on one that we are closing.
  server.keepAliveTimeout = 125_000;
  await once(server.listen(PORT, BIND_ADDRESS), "listening").catch(explainListenFailure);

  const { address } = server.address() as AddressInfo;
  return {
    server,
    selfAddress: {
      hostname: ["0.0.0.0", "::"].includes(address) ? "127.0.0.1" : address,
      port: PORT,
    },
    answerWith: (handler) => void (handle = handler),
    async close() {
      const idle = setInterval(() => server.closeIdleConnections(), 50);
      const closed = once(server.close(), "close", { signal: AbortSignal.timeout(DRAIN_MS) });
      await closed.catch(() => server.closeAllConnections());
      clearInterval(idle);
    },
  };
}

/** Replaces whatever the client claims with what we believe, before Next reads any of it. */
export function settleForwardedHeaders({ headers, socket }: IncomingMessage): void {
  const read = (name: string): string | undefined => headers[name]?.toString();
  headers["x-forwarded-host"] = requestedHost(read("host"), read("x-forwarded-host"));
  headers["x-forwarded-for"] = clientAddress(
    socket.remoteAddress,
    read("x-forwarded-for"),
    settings().TRUSTED_PROXIES,
  );
  // Next would call itself over TLS if this said so. The public scheme is that of APP_URL.
  delete headers["x-forwarded-proto"];
}

function explainListenFailure({ code, message }: NodeJS.ErrnoException): never {
  const { PORT, BIND_ADDRESS } = settings();
  const reasons: Record<string, string> = {
    EADDRINUSE: `Port ${PORT} is already in use. Stop the program that has it, or set PORT.`,
    EACCES: `This user may not open port ${PORT}. Set PORT to 1024 or above.`,
    EADDRNOTAVAIL: `BIND_ADDRESS: ${BIND_ADDRESS} is not an address of this machine.`,
  };
  throw new AppError("unavailable", reasons[code ?? ""] ?? message);
}
