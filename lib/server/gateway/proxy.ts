import { Agent, type ClientRequest, type IncomingMessage, type ServerResponse } from "node:http";
import { Agent as SecureAgent } from "node:https";
import { isIP, type Socket } from "node:net";
import { createProxyServer } from "httpxy";
import { settings } from "@/lib/server/infra/settings";

const CONNECT_MS = 5000;
const IDLE_MS = 30_000;

/** On the request itself, since a WeakMap would keep each one alive until a full collection. */
const ON_ANSWER = Symbol("onAnswer");
type Waiting = IncomingMessage & { [ON_ANSWER]?: (answer: IncomingMessage) => void };

export interface Proxy {
  /** Hands the app's answer to `onAnswer`, which writes it. Rejects if there is none. */
  request(
    request: IncomingMessage,
    response: ServerResponse,
    onAnswer: (answer: IncomingMessage) => void,
  ): Promise<void>;
  webSocket(request: IncomingMessage, socket: Socket, head: Buffer): Promise<void>;
}

/** The connections to the operator's app. Once one is open it has no deadline, as a stream needs. */
export function createProxy(target: URL): Proxy {
  // No cap on sockets, or open streams would take them all. The timeout is for idle ones alone.
  const pool = { keepAlive: true, timeout: IDLE_MS };
  // Node would check the certificate against the Host header, which is the partner's.
  const servername = isIP(target.hostname.replace(/[[\]]/g, "")) ? "" : target.hostname;
  const agent =
    target.protocol === "https:" ? new SecureAgent({ ...pool, servername }) : new Agent(pool);
  const changeOrigin = settings().UPSTREAM_REWRITE_HOST;
  const proxy = createProxyServer({ target, agent, changeOrigin, selfHandleResponse: true });

  proxy.on("proxyRes", (answer, request) => (request as Waiting)[ON_ANSWER]?.(answer));
  proxy.on("proxyReq", limitConnecting);

  return {
    async request(request, response, onAnswer) {
      (request as Waiting)[ON_ANSWER] = onAnswer;
      try {
        await proxy.web(request, response);
      } catch (error) {
        // The app may close an idle connection just as we send on it. Reading again is harmless.
        const isReset = (error as NodeJS.ErrnoException).code === "ECONNRESET";
        if (!isReset || response.headersSent || !isRead(request)) throw error;
        await proxy.web(request, response);
      }
    },
    webSocket: (request, socket, head) => proxy.ws(request, socket, {}, head),
  };
}

function isRead({ method, headers }: IncomingMessage): boolean {
  const hasBody = headers["transfer-encoding"] ?? Number(headers["content-length"]);
  return (method === "GET" || method === "HEAD") && !hasBody;
}

/** An address that swallows packets would otherwise keep the visitor for two minutes. */
function limitConnecting(outgoing: ClientRequest): void {
  const { socket } = outgoing;
  if (!socket?.connecting) return;
  const timer = setTimeout(() => outgoing.destroy(new Error("Connecting timed out.")), CONNECT_MS);
  socket.once("connect", () => clearTimeout(timer)).once("close", () => clearTimeout(timer));
}
