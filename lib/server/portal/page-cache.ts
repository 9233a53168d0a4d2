import type { IncomingMessage } from "node:http";
import { LRUCache } from "lru-cache";
import type { Handler, HttpServer } from "@/lib/server/infra/http-server";
import { log } from "@/lib/server/infra/log";
import { settings } from "@/lib/server/infra/settings";
import { locateRequest } from "@/lib/server/sites/locate-request";
import { plainAnswer } from "@/lib/server/web/plain-answers";
import { planPortal, RENDER_MARK } from "./plan-portal";
import { type PageRequest, type RenderedPage, renderPage } from "./render-page";
import { sendPage, sendPlain } from "./send-page";

const MEBIBYTE = 1024 * 1024;
const ENTRY_LIMIT = 2 * MEBIBYTE;
/** About what an entry's key and headers weigh. */
const ENTRY_OVERHEAD = 1024;
/** How long a failed render is remembered. The 503's `Retry-After` says the same. */
const FAILURE_MS = 5000;

/** Failures are kept too, or every request for such a page would render it again. */
type Entry = RenderedPage | "too large" | "failed";

/**
 * Answers visitors' requests for public pages from memory, and passes all else to `next`. A page
 * is kept under its internal path, which holds the revision, so nothing is ever purged.
 */
export function withPageCache(
  next: Handler,
  { server, selfAddress: self }: Pick<HttpServer, "server" | "selfAddress">,
): Handler {
  const maxSize = settings().PAGE_CACHE_MB * MEBIBYTE;
  const maxBytes = Math.min(ENTRY_LIMIT, maxSize / 2);
  const pages = new LRUCache<string, Entry, PageRequest>({
    maxSize,
    sizeCalculation: (entry) =>
      ENTRY_OVERHEAD +
      (typeof entry === "string" ? 0 : entry.gzipped.length + (entry.plain?.length ?? 0)),
    async fetchMethod(_key, _stale, { context, options }) {
      const entry = await render(context);
      if (entry === "failed" || (entry !== "too large" && entry.status >= 500)) {
        options.ttl = FAILURE_MS;
      }
      return entry;
    },
    ignoreFetchAbort: true,
  });

  return async (request, response) => {
    const { location, host, url } = locateRequest(request);
    if (typeof location === "string" || !isVisit(request, url)) return next(request, response);

    let failedKey: string | undefined;
    for (;;) {
      const plan = await planPortal(location, url.search, request.headers.cookie);
      if (plan instanceof Response) return sendPlain(response, plan);
      if (plan.target.kind !== "cached" || plan.view.isSignedIn) return next(request, response);
      // The router takes an empty answer as "nothing to prefetch", and asks again on the click.
      if (isPrefetch(request)) {
        response.writeHead(204, { "cache-control": "no-store" }).end();
        return;
      }

      const format = request.headers.rsc === "1" && !plan.target.status ? "rsc" : "html";
      const key = `${format} ${plan.internalPath}`;
      if (key === failedKey) return sendPlain(response, plainAnswer(503, plan.language));
      const entry =
        pages.get(key) ??
        (await pages.forceFetch(key, {
          context: { self, host, location, plan, format, maxBytes },
        }));
      if (entry === "too large") return sendPlain(response, plainAnswer(500, plan.language));
      if (entry !== "failed") return sendPage(request, response, entry);

      if (!server.listening) {
        // A server that is stopping cannot call itself, so Next answers its last visitors.
        request.headers[RENDER_MARK.header] = RENDER_MARK.value;
        return next(request, response);
      }
      // A publish may have overtaken the render, in which case the plan is now another.
      failedKey = key;
    }
  };
}

async function render(request: PageRequest): Promise<Entry> {
  const { partnerId, target } = request.plan;
  try {
    const page = await renderPage(request);
    if (page === "too large") log().warn({ partnerId, page: target.path }, "A page is too large.");
    return page ?? "failed";
  } catch (err) {
    log().warn({ err, partnerId, page: target.path }, "A page could not be rendered.");
    return "failed";
  }
}

/** Whether this asks to read something, and not by a path that Next serves or redirects itself. */
function isVisit({ method, url: target = "", headers }: IncomingMessage, url: URL): boolean {
  return (
    (method === "GET" || method === "HEAD") &&
    headers[RENDER_MARK.header] !== RENDER_MARK.value &&
    !url.pathname.startsWith("/_next/static/") &&
    !/^[^?#]*(\/\/|\\)|^[^?#]+\/($|\?)/.test(target)
  );
}

function isPrefetch({ headers }: IncomingMessage): boolean {
  return headers.rsc === "1" && "next-router-prefetch" in headers;
}
