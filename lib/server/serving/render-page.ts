import { createHash } from "node:crypto";
import { once } from "node:events";
import { get, type IncomingMessage, type OutgoingHttpHeaders } from "node:http";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { withBase } from "@/lib/portal/links";
import type { PortalLocation } from "@/lib/routing/locate";
import { MODE_COOKIE } from "@/lib/routing/mode";
import { randomToken } from "@/lib/server/infra/secrets";
import { settings } from "@/lib/server/infra/settings";
import { linkBase } from "@/lib/server/sites/portal-url";
import type { PortalPlan } from "./plan-portal";

/** Marks this process's own requests, which go past the cache that they are filling. */
export const RENDER_MARK = { header: "x-render", value: randomToken() };

const TIMEOUT_MS = 30_000;
const KEPT_HEADERS = ["content-type", "content-security-policy", "link"];

export interface RenderedPage {
  status: number;
  etag: string;
  headers: OutgoingHttpHeaders;
  plain: Buffer;
  gzipped: Buffer;
}

export interface PageRequest {
  self: { hostname: string; port: number };
  host: string;
  location: PortalLocation;
  plan: PortalPlan;
}

/**
 * Asks Next for a page as a visitor with nothing but a mode would, so that no real visitor's
 * cookie, query or header can end up in what others get. Undefined if it is not that page.
 */
export async function renderPage({
  self,
  host,
  location,
  plan,
}: PageRequest): Promise<RenderedPage | undefined> {
  const slug = "slug" in location.address ? location.address.slug : "";
  const { PARTNER_HEADER } = settings();
  const path = plan.target.status ? plan.target.path : location.path.toLowerCase();
  const request = get({
    ...self,
    path: withBase(linkBase(slug, location.mount), path),
    signal: AbortSignal.timeout(TIMEOUT_MS),
    headers: {
      host,
      cookie: `${MODE_COOKIE}=${plan.view.mode}`,
      "user-agent": "page-cache",
      [RENDER_MARK.header]: RENDER_MARK.value,
      ...(PARTNER_HEADER && location.mount === "host" && { [PARTNER_HEADER]: slug }),
    },
  });
  const [response] = (await once(request, "response")) as [IncomingMessage];
  const plain = await buffer(response);

  const status = plan.target.status ?? 200;
  // Between our lookup and middleware's, a publish or a domain's move may have changed the answer.
  const rendered = String(response.headers["x-middleware-rewrite"]).split("?")[0];
  if (response.statusCode !== status || rendered !== plan.internalPath) return undefined;

  const etag = `W/"${createHash("sha256").update(plain).digest("base64url").slice(0, 22)}"`;
  const kept = Object.entries(response.headers).filter(([name]) => KEPT_HEADERS.includes(name));
  const headers = {
    ...Object.fromEntries(kept),
    etag,
    vary: "Accept-Encoding, Cookie",
    // A page depends on cookies, so shared caches must not keep it. Browsers revalidate by ETag.
    "cache-control": "private, max-age=0, must-revalidate",
  };
  return { status, etag, headers, plain, gzipped: gzipSync(plain) };
}
