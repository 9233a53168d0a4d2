import { createHash } from "node:crypto";
import { once } from "node:events";
import { get, type IncomingMessage, type OutgoingHttpHeaders } from "node:http";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { withBase } from "@/lib/portal/links";
import { normalizeHost } from "@/lib/routing/host";
import type { PortalLocation } from "@/lib/routing/locate";
import { MODE_COOKIE } from "@/lib/routing/mode";
import { settings } from "@/lib/server/infra/settings";
import { linkBase } from "@/lib/server/sites/portal-url";
import { type PortalPlan, RENDER_MARK } from "./plan-portal";

const TIMEOUT_MS = 30_000;
/** Reading stops here, however well the page would compress. */
const RENDER_LIMIT = 16 * 1024 * 1024;
/** A larger page is kept only compressed, and unpacked for the rare client that needs it. */
const PLAIN_LIMIT = 128 * 1024;
const KEPT_HEADERS = /^(content-type|content-security-policy|link|location|x-nextjs-.*)$/;
/** No page can have two segments, so this is missing from every portal. */
const MISSING_PATH = "/missing/page";

export interface RenderedPage {
  status: number;
  etag: string;
  headers: OutgoingHttpHeaders;
  gzipped: Buffer;
  plain?: Buffer;
  plainLength: number;
}

export interface PageRequest {
  self: { hostname: string; port: number };
  host: string;
  location: PortalLocation;
  plan: PortalPlan;
  /** `rsc` is the form in which Next's router loads a page without leaving the current one. */
  format: "html" | "rsc";
  /** Once compressed. */
  maxBytes: number;
}

/** A page ready to be kept and sent. Undefined if Next's answer is not that page. */
export async function renderPage(
  request: PageRequest,
): Promise<RenderedPage | "too large" | undefined> {
  const response = await askNext(request);
  const plain = await readPage(response);
  // Between our lookup and middleware's, a publish or a domain's move may have changed the answer.
  const rendered = String(response.headers["x-middleware-rewrite"]).split("?")[0];
  if (rendered !== request.plan.internalPath) return undefined;

  const gzipped = plain && (await promisify(gzip)(plain));
  if (!plain || !gzipped || gzipped.length > request.maxBytes) return "too large";

  const status = response.statusCode ?? 500;
  const etag = `W/"${createHash("sha256").update(gzipped).digest("base64url").slice(0, 22)}"`;
  const kept = Object.entries(response.headers).filter(([name]) => KEPT_HEADERS.test(name));
  const headers = {
    ...Object.fromEntries(kept),
    etag,
    vary: "Accept-Encoding, Cookie, RSC",
    // A page depends on cookies, so shared caches must not keep it. Browsers revalidate by ETag.
    "cache-control":
      status === 200 || status === 404 ? "private, max-age=0, must-revalidate" : "no-store",
  };
  const page = { status, etag, headers, gzipped, plainLength: plain.length };
  return plain.length > PLAIN_LIMIT ? page : { ...page, plain };
}

/**
 * Asks as a visitor with nothing but a mode would, so that no real visitor's cookie, query, header
 * or spelling can end up in what others get, or make it fail for them.
 */
async function askNext(request: PageRequest): Promise<IncomingMessage> {
  const { self, host, location, plan, format } = request;
  const slug = "slug" in location.address ? location.address.slug : "";
  const { PARTNER_HEADER } = settings();
  const path = plan.target.status === 404 ? MISSING_PATH : location.path;
  // Without the router's state Next sends the whole page, which suits a visitor from anywhere.
  // `_rsc` is its hash of that state, and so is empty.
  const query = format === "rsc" ? "?_rsc" : "";
  const asking = get({
    ...self,
    path: withBase(
      linkBase(slug, location.mount),
      (path === plan.target.path ? path : path.toLowerCase()) + query,
    ),
    signal: AbortSignal.timeout(TIMEOUT_MS),
    headers: {
      host: normalizeHost(host),
      cookie: `${MODE_COOKIE}=${plan.view.mode}`,
      "user-agent": "page-cache",
      [RENDER_MARK.header]: RENDER_MARK.value,
      ...(format === "rsc" && { rsc: "1" }),
      ...(PARTNER_HEADER && location.mount === "host" && { [PARTNER_HEADER]: slug }),
    },
  });
  const [response] = (await once(asking, "response")) as [IncomingMessage];
  return response;
}

async function readPage(response: AsyncIterable<Buffer>): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response) {
    size += chunk.length;
    if (size > RENDER_LIMIT) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
