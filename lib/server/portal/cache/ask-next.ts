import { once } from "node:events";
import { get, type IncomingMessage, type OutgoingHttpHeaders } from "node:http";
import { withBase } from "@/lib/portal/links";
import { normalizeHost } from "@/lib/routing/host";
import type { PortalLocation } from "@/lib/routing/locate";
import type { HttpServer } from "@/lib/server/infra/http-server";
import { settings } from "@/lib/server/infra/settings";
import { RENDER_MARK } from "@/lib/server/portal/plan-portal";
import { linkBase } from "@/lib/server/sites/portal-url";

const TIMEOUT_MS = 30_000;

export interface OwnRequest {
  /** Within `portal`, if there is one, and otherwise on the studio's host. */
  path: string;
  portal?: { host: string; location: PortalLocation };
  headers?: OutgoingHttpHeaders;
}

/**
 * Asks in a request of our own, so that no real visitor's cookie, query, header or spelling can end
 * up in what others get, or make it fail for them.
 */
export async function askNext(
  self: HttpServer["selfAddress"],
  request: OwnRequest,
): Promise<IncomingMessage> {
  const { path, headers } = placed(request);
  const asking = get({
    ...self,
    path,
    signal: AbortSignal.timeout(TIMEOUT_MS),
    headers: {
      "user-agent": "page-cache",
      [RENDER_MARK.header]: RENDER_MARK.visitor,
      ...headers,
      ...request.headers,
    },
  });
  const [response] = (await once(asking, "response")) as [IncomingMessage];
  return response;
}

function placed({ path, portal }: OwnRequest): { path: string; headers: OutgoingHttpHeaders } {
  const { APP_URL, PARTNER_HEADER } = settings();
  if (!portal) return { path, headers: { host: APP_URL.hostname } };
  const { address, mount } = portal.location;
  const slug = "slug" in address ? address.slug : "";
  return {
    path: withBase(linkBase(slug, mount), path),
    headers: {
      host: normalizeHost(portal.host),
      ...(PARTNER_HEADER && mount === "host" && { [PARTNER_HEADER]: slug }),
    },
  };
}

/** The whole body, or undefined as soon as it passes `limit`. */
export async function readAnswer(
  response: AsyncIterable<Buffer>,
  limit: number,
): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response) {
    size += chunk.length;
    if (size > limit) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function pickHeaders({ headers }: IncomingMessage, names: RegExp): OutgoingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => names.test(name)));
}
