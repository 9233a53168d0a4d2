import { type NextRequest, NextResponse } from "next/server";
import { locate, type PortalLocation } from "@/lib/routing/locate";
import { chooseMode, MODE_COOKIE } from "@/lib/routing/mode";
import { routePortal } from "@/lib/routing/portal-routes";
import { encodeView, PARTNER_HEADER, VIEW_HEADER } from "@/lib/routing/view";
import { log } from "@/lib/server/infra/log";
import { originOf } from "@/lib/server/infra/settings";
import { memberOf } from "@/lib/server/members/session";
import { findSite } from "@/lib/server/sites/find-site";
import { plainAnswer, redirectTo, unknownSite } from "@/lib/server/sites/plain-answers";
import { routingRules } from "@/lib/server/sites/routing-rules";

export const config = { runtime: "nodejs", matcher: "/((?!_next/static/).*)" };

export async function middleware(request: NextRequest): Promise<Response> {
  const headers = new Headers(request.headers);
  headers.delete(PARTNER_HEADER);
  headers.delete(VIEW_HEADER);

  const url = new URL(request.url);
  const location = locate(headers.get("x-forwarded-host") ?? "", url, headers, routingRules());
  if (location === "app") return NextResponse.next({ request: { headers } });
  if (location === "nowhere") return plainAnswer(404);
  return toPortal(request, url, headers, location).catch((err: unknown) => {
    log().error({ err }, "A portal could not be looked up.");
    return plainAnswer(503);
  });
}

async function toPortal(
  request: NextRequest,
  url: URL,
  headers: Headers,
  { address, mount, path }: PortalLocation,
): Promise<Response> {
  const site = await findSite(address);
  if (!site) return unknownSite();
  if (site.redirectTo) return redirectTo(originOf(site.redirectTo) + path + url.search, 308);

  const target = routePortal(path, site);
  if (target.kind === "cached" && !["GET", "HEAD"].includes(request.method)) {
    return plainAnswer(target.status ?? 405);
  }
  // While the database is away, a member still gets the public pages, as a visitor.
  const member =
    target.kind === "file"
      ? undefined
      : await memberOf(site.partnerId, request.cookies).catch(() => undefined);
  const view = encodeView({
    themeId: site.themeId,
    revision: site.revision,
    mount,
    isSignedIn: member !== undefined,
    ...chooseMode(member?.mode ?? request.cookies.get(MODE_COOKIE)?.value, site.mode, target.mode),
  });
  headers.set(PARTNER_HEADER, site.partnerId);
  headers.set(VIEW_HEADER, view);

  url.pathname = `/portal/${view}${target.path === "/" ? "" : target.path}`;
  return NextResponse.rewrite(url, {
    request: { headers },
    status: target.status,
    // A page depends on cookies, so shared caches must not keep it. Browsers revalidate by ETag.
    headers:
      target.kind === "cached"
        ? { "cache-control": "private, max-age=0, must-revalidate" }
        : undefined,
  });
}
