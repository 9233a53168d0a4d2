import type { IncomingMessage, ServerResponse } from "node:http";
import { basename } from "node:path/posix";
import type { Site } from "@/lib/routing/site";
import { log } from "@/lib/server/infra/log";
import { unavailable } from "@/lib/server/portal/plan-portal";
import { sendPlain } from "@/lib/server/portal/send-page";
import { findSite, freshSite } from "@/lib/server/sites/find-site";
import { plainAnswer } from "@/lib/server/web/plain-answers";
import type { CacheContext, CachedResponse, Entry } from "./context";
import type { Loaded } from "./fair-cache";
import { fetchFile } from "./fetch-file";
import type { PublicFile } from "./public-file";
import { sendStored, type StoredResponse } from "./stored-response";

/** A partner's file is kept under its revision, as a page is. `url` is the visitor's own. */
export function serveFile(
  context: CacheContext,
  request: IncomingMessage,
  response: ServerResponse,
  { file, url }: { file: PublicFile; url: URL },
): Promise<void> {
  const site = file.address && freshSite(file.address);
  const warm = isServed(file, site) && context.cache.get(keyOf(file, site));
  return typeof warm === "object"
    ? sendStored(request, response, forUrl(warm, url))
    : findAndServe(context, request, response, file, url);
}

async function findAndServe(
  context: CacheContext,
  request: IncomingMessage,
  response: ServerResponse,
  file: PublicFile,
  url: URL,
): Promise<void> {
  const { cache, next, server } = context;
  const site = file.address && (await findSite(file.address).catch(unavailable));
  if (site instanceof Response) return sendPlain(response, site);
  if (!isServed(file, site)) return next(request, response);

  const key = keyOf(file, site);
  // A file whose name is its ETag gets its 304 from the route, unread.
  const isKnown = request.headers["if-none-match"]?.includes(`"${basename(file.path)}"`);
  if (isKnown && !cache.get(key)) return next(request, response);

  // Files have a share of their own, so that asking for large ones evicts no page.
  const owner = file.isShared ? "shared" : `files ${site?.partnerId}`;
  const entry = await cache.fetch(key, owner, () => load(context, file, key));
  if (typeof entry === "object") return sendStored(request, response, forUrl(entry, url));
  // A server that is stopping cannot call itself, so Next answers its last visitors.
  if (entry === "uncacheable" || !server.listening) return next(request, response);
  return sendPlain(response, plainAnswer(503));
}

async function load(context: CacheContext, file: PublicFile, key: string): Promise<Loaded<Entry>> {
  const loaded = await fetchFile(context, file).catch((err: unknown) => {
    log().warn({ err, file: file.path }, "A file could not be loaded.");
    return { value: "failed", keepMs: 0 } as const;
  });
  // A publish or a domain's move may have overtaken the request, whose answer is then another key's.
  const site = file.address && (await findSite(file.address).catch(() => undefined));
  return keyOf(file, site) === key ? loaded : { value: loaded.value, keepMs: 0 };
}

/** Otherwise middleware or the route has a 404 or a redirect to give. */
function isServed({ address }: PublicFile, site: Site | undefined): boolean {
  return !address || (site !== undefined && !site.redirectTo);
}

function keyOf({ path, portal, isShared }: PublicFile, site: Site | undefined): string {
  if (isShared) return path;
  return `${site?.themeId} ${site?.revision} ${portal?.location.mount ?? "studio"} ${path}`;
}

function forUrl(cached: CachedResponse, url: URL): StoredResponse {
  const { pinned } = cached;
  return pinned && url.searchParams.get("v") === pinned.version ? pinned.response : cached;
}
