import type { IncomingMessage } from "node:http";
import type { Handler, HttpServer } from "@/lib/server/infra/http-server";
import { settings } from "@/lib/server/infra/settings";
import { locateRequest } from "@/lib/server/sites/locate-request";
import type { Entry } from "./cache/context";
import { FairCache } from "./cache/fair-cache";
import { findPublicFile } from "./cache/public-file";
import { serveFile } from "./cache/serve-file";
import { servePage } from "./cache/serve-page";
import { storedBytes } from "./cache/stored-response";
import { renderedFor } from "./plan-portal";

const MEBIBYTE = 1024 * 1024;
const ENTRY_LIMIT = 2 * MEBIBYTE;
/** About what an entry's key, headers and bookkeeping weigh. */
const ENTRY_OVERHEAD = 2048;

/** Answers requests for portals' pages and public files from memory, and passes all else on. */
export function withPageCache(
  next: Handler,
  { server, selfAddress }: Pick<HttpServer, "server" | "selfAddress">,
): Handler {
  const maxSize = settings().PAGE_CACHE_MB * MEBIBYTE;
  const cache = new FairCache<Entry>(
    maxSize,
    (entry) => ENTRY_OVERHEAD + (typeof entry === "string" ? 0 : storedBytes(entry)),
  );
  const maxBytes = Math.min(ENTRY_LIMIT, maxSize / 2);
  const context = { cache, next, server, selfAddress, maxBytes };

  return (request, response) => {
    if (!isVisit(request)) return next(request, response);
    const { location, host, url } = locateRequest(request);
    const file = findPublicFile(location, host, url);
    if (file) return serveFile(context, request, response, { file, url });
    if (typeof location === "string" || url.pathname.startsWith("/_next/static/")) {
      return next(request, response);
    }
    return servePage(context, request, response, { host, location, search: url.search });
  };
}

/** Whether someone else asks to read something, and not by a path that Next redirects itself. */
function isVisit({ method, url: target = "", headers }: IncomingMessage): boolean {
  return (
    (method === "GET" || method === "HEAD") &&
    !renderedFor({ get: (name) => headers[name]?.toString() ?? null }) &&
    !/^[^?#]*(\/\/|\\)|^[^?#]+\/($|\?)/.test(target)
  );
}
