import { timingSafeEqual } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { Histogram, type Registry } from "prom-client";
import { isAddress, normalizeHost } from "@/lib/routing/host";
import type { Handler } from "@/lib/server/infra/http-server";
import { hashToken } from "@/lib/server/infra/secrets";
import { settings } from "@/lib/server/infra/settings";
import { renderedFor } from "@/lib/server/portal/plan-portal";
import { sendPlain } from "@/lib/server/portal/send-page";
import { locateRequest } from "@/lib/server/sites/locate-request";
import { problemResponse, wrongMethod } from "@/lib/server/web/problem";
import { AppError } from "@/lib/validation/errors";
import { createRegistry } from "./registry";

const ENDPOINT = /^\/metrics(\?|$)/;
const SECONDS = [0.001, 0.005, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 10];

/** With `METRICS_TOKEN`, times every request, and answers Prometheus at `/metrics`. */
export function withMetrics(next: Handler): Handler {
  const { METRICS_TOKEN } = settings();
  if (!METRICS_TOKEN) return next;
  const expected = Buffer.from(hashToken(METRICS_TOKEN));
  const registry = createRegistry();
  const durations = new Histogram({
    name: "tincture_http_request_duration_seconds",
    help: "From a request's headers to the end of its answer.",
    labelNames: ["surface", "status"],
    buckets: SECONDS,
    registers: [registry],
  });

  return (request, response) => {
    if (ENDPOINT.test(request.url ?? "")) {
      const [, token = ""] = /^Bearer +(.+)$/i.exec(request.headers.authorization ?? "") ?? [];
      if (timingSafeEqual(Buffer.from(hashToken(token)), expected)) {
        return sendMetrics(request, response, registry);
      }
      // On a partner's host the path may be a page's, or the app's.
      if (isOwnHost(request)) {
        const message = "Send METRICS_TOKEN in the header Authorization, as a bearer token.";
        return sendPlain(response, problemResponse(new AppError("unauthenticated", message)));
      }
    }
    const [surface, start] = [surfaceOf(request), performance.now()];
    response.on("close", () => {
      const status = response.headersSent ? `${Math.floor(response.statusCode / 100)}xx` : "none";
      durations.observe({ surface, status }, (performance.now() - start) / 1000);
    });
    return next(request, response);
  };
}

async function sendMetrics(
  { method }: IncomingMessage,
  response: ServerResponse,
  registry: Registry,
): Promise<void> {
  if (method !== "GET" && method !== "HEAD") return sendPlain(response, wrongMethod("GET"));
  const headers = { "content-type": registry.contentType, "cache-control": "no-store" };
  return sendPlain(response, new Response(await registry.metrics(), { headers }));
}

function isOwnHost(request: IncomingMessage): boolean {
  const { location, host } = locateRequest(request);
  if (typeof location === "string") return location === "app";
  return "domain" in location.address && isAddress(normalizeHost(host) ?? "");
}

function surfaceOf(request: IncomingMessage): "render" | "portal" | "api" | "studio" | "other" {
  const { headers, url: target = "" } = request;
  if (renderedFor({ get: (name) => headers[name]?.toString() ?? null })) return "render";
  if (/^\/api\/(health|tls\/allow|forward-auth)\b/.test(target)) return "other";
  const { location } = locateRequest(request);
  if (location === "nowhere") return "other";
  if (location !== "app") return "portal";
  return target.startsWith("/api/v1/") ? "api" : "studio";
}
