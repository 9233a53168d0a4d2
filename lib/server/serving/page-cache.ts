import type { IncomingMessage, ServerResponse } from "node:http";
import { LRUCache } from "lru-cache";
import { locate, type PortalLocation } from "@/lib/routing/locate";
import type { Handler } from "@/lib/server/infra/http-server";
import { settings } from "@/lib/server/infra/settings";
import { routingRules } from "@/lib/server/sites/routing-rules";
import { planPortal } from "./plan-portal";
import { type PageRequest, RENDER_MARK, type RenderedPage, renderPage } from "./render-page";

/** Paths that Next serves or redirects before middleware sees them. */
const NEXTS_OWN = /^\/_next\/|\/\/|\\|.\/$/;

/**
 * Answers visitors' requests for public pages from memory, and passes all else to `next`. A page
 * is kept under its internal path, which holds the revision, so nothing is ever purged.
 */
export function withPageCache(next: Handler, self: PageRequest["self"]): Handler {
  const pages = new LRUCache<string, RenderedPage, PageRequest>({
    maxSize: settings().PAGE_CACHE_MB * 1024 * 1024,
    sizeCalculation: ({ plain, gzipped }) => plain.length + gzipped.length,
    // When that fails, as it does once the server is stopping, Next answers the visitor itself.
    fetchMethod: (_key, _stale, { context }) => renderPage(context).catch(() => undefined),
    ignoreFetchAbort: true,
  });

  return async (request, response) => {
    const visit = portalVisit(request);
    if (!visit) return next(request, response);

    const plan = await planPortal(visit.location, visit.search, request.headers.cookie);
    if (plan instanceof Response) return sendPlain(response, plan);
    if (plan.target.kind !== "cached" || plan.view.isSignedIn) return next(request, response);

    const page =
      pages.get(plan.internalPath) ??
      (await pages.fetch(plan.internalPath, { context: { ...visit, self, plan } }));
    return page ? sendPage(request, response, page) : next(request, response);
  };
}

/** Undefined unless this is a plain request for a document on a partner's address. */
function portalVisit({
  method,
  url = "",
  headers,
}: IncomingMessage): { host: string; location: PortalLocation; search: string } | undefined {
  const isPlain =
    (method === "GET" || method === "HEAD") &&
    !headers.rsc &&
    headers[RENDER_MARK.header] !== RENDER_MARK.value;
  if (!isPlain || !url.startsWith("/") || NEXTS_OWN.test(url.replace(/\?.*/s, "")))
    return undefined;

  const host = String(headers["x-forwarded-host"]);
  const parsed = new URL(url, "http://localhost");
  const location = locate(
    host,
    parsed,
    { get: (name) => headers[name]?.toString() ?? null },
    routingRules(),
  );
  return typeof location === "string" ? undefined : { host, location, search: parsed.search };
}

function sendPage(
  { headers }: IncomingMessage,
  response: ServerResponse,
  page: RenderedPage,
): void {
  if (page.status === 200 && headers["if-none-match"]?.includes(page.etag)) {
    response.writeHead(304, page.headers).end();
    return;
  }
  const isGzipped = /\bgzip\b(?!; *q=0(\.0*)? *(,|$))/.test(headers["accept-encoding"] ?? "");
  const body = isGzipped ? page.gzipped : page.plain;
  if (isGzipped) response.setHeader("content-encoding", "gzip");
  response.setHeader("content-length", body.length);
  response.writeHead(page.status, page.headers).end(body);
}

async function sendPlain(response: ServerResponse, answer: Response): Promise<void> {
  const body = await answer.text();
  response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(body);
}
