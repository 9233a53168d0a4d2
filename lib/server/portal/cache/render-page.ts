import type { PortalLocation } from "@/lib/routing/locate";
import { MODE_COOKIE } from "@/lib/routing/mode";
import { type PortalPlan, RENDER_MARK } from "@/lib/server/portal/plan-portal";
import { askNext, type OwnRequest, pickHeaders, readAnswer } from "./ask-next";
import { type CacheContext, type Entry, READ_LIMIT } from "./context";
import { dropFramework, staticModules } from "./drop-framework";
import { storeResponse } from "./stored-response";

const KEPT_HEADERS = /^(content-type|content-security-policy|link|location|x-nextjs-.*)$/;
/** No page can have two segments, so this is missing from every portal. */
const MISSING_PATH = "/missing/page";

export interface PageRequest {
  host: string;
  location: PortalLocation;
  plan: PortalPlan;
  /** `rsc` is the form in which Next's router loads a page without leaving the current one. */
  format: "html" | "rsc";
}

/** A page ready to be kept and sent. It has failed if Next's answer is not that page. */
export async function renderPage(
  { selfAddress, maxBytes }: CacheContext,
  request: PageRequest,
): Promise<Entry> {
  const { plan, format } = request;
  const response = await askNext(selfAddress, ownRequest(request));
  const rendered = await readAnswer(response, READ_LIMIT);
  // Between our lookup and middleware's, a publish or a domain's move may have changed the answer.
  const path = String(response.headers["x-middleware-rewrite"]).split("?")[0];
  if (path !== plan.internalPath) return "failed";
  if (!rendered) return "uncacheable";

  const status = response.statusCode ?? 500;
  // Next draws its error pages and follows its redirects in the browser.
  const isAsPlanned = format === "html" && status === (plan.target.status ?? 200);
  const body = isAsPlanned ? dropFramework(rendered, staticModules()) : rendered;
  const headers = {
    ...pickHeaders(response, KEPT_HEADERS),
    vary: "Cookie, RSC",
    // A page depends on cookies, so shared caches must not keep it. Browsers revalidate by ETag.
    "cache-control":
      (status === 200 || status === 404) && !plan.view.isSignedIn
        ? "private, max-age=0, must-revalidate"
        : "no-store",
  };
  return (await storeResponse(status, headers, body, maxBytes)) ?? "uncacheable";
}

/** As a visitor with nothing but a mode would ask, or a member who is nobody in particular. */
function ownRequest({ host, location, plan: { target, view }, format }: PageRequest): OwnRequest {
  const path = target.status === 404 ? MISSING_PATH : location.path;
  // Without the router's state Next sends the whole page, which suits a visitor from anywhere.
  // `_rsc` is its hash of that state, and so is empty.
  const query = format === "rsc" ? "?_rsc" : "";
  return {
    path: (path === target.path ? path : path.toLowerCase()) + query,
    portal: { host, location },
    headers: {
      cookie: `${MODE_COOKIE}=${view.mode}`,
      ...(view.isSignedIn && { [RENDER_MARK.header]: RENDER_MARK.member }),
      ...(format === "rsc" && { rsc: "1" }),
    },
  };
}
