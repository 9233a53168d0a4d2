import { headers } from "next/headers";
import { canonicalUrl, href } from "@/lib/portal/links";
import type { Portal } from "@/lib/portal/portal";
import { classifyHost, normalizeHost } from "@/lib/routing/host";
import { decodeView, VIEW_HEADER } from "@/lib/routing/view";
import { originOf } from "@/lib/server/infra/settings";
import { requestPortal } from "@/lib/server/portal/get-portal";
import { findSite } from "@/lib/server/sites/find-site";
import { routingRules } from "@/lib/server/sites/routing-rules";
import type { Visit } from "./request-link";

export async function currentVisit(): Promise<Visit> {
  const [portal, request] = [await requestPortal(), await headers()];
  return {
    partnerId: portal.partner.id,
    themeId: decodeView(request.get(VIEW_HEADER) ?? "")?.themeId,
    urlOf: await visitedUrl(portal, request.get("x-forwarded-host") ?? ""),
  };
}

/**
 * Makes URLs for an email, on the host that the visitor is using, where the cookie belongs. That
 * host must be the studio's or stored as this partner's; for any other the canonical address is used.
 */
async function visitedUrl(portal: Portal, host: string): Promise<(path: string) => string> {
  const hostname = normalizeHost(host) ?? "";
  const address = classifyHost(hostname, routingRules());
  const isOwn = address === "studio" || (await findSite(address))?.partnerId === portal.partner.id;
  return (path) => (isOwn ? originOf(hostname) + href(portal, path) : canonicalUrl(portal, path));
}
