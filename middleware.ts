import { type NextRequest, NextResponse } from "next/server";
import { portalPolicy, studioPolicy } from "@/lib/routing/content-policy";
import { isEmbeddable } from "@/lib/routing/embedding";
import { locate } from "@/lib/routing/locate";
import { encodeView, PARTNER_HEADER, VIEW_HEADER } from "@/lib/routing/view";
import { settings } from "@/lib/server/infra/settings";
import { loadPortal } from "@/lib/server/portal/load-portal";
import {
  planPortal,
  type PortalPlan,
  renderedFor,
  unavailable,
} from "@/lib/server/portal/plan-portal";
import { routingRules } from "@/lib/server/sites/routing-rules";
import { plainAnswer } from "@/lib/server/web/plain-answers";

export const config = { runtime: "nodejs", matcher: "/((?!_next/static/).*)" };

const POLICY = "content-security-policy";

export async function middleware(request: NextRequest): Promise<Response> {
  if (isActionLeavingPortal(request.headers)) return noSuchAction();
  const headers = new Headers(request.headers);
  headers.delete(PARTNER_HEADER);
  headers.delete(VIEW_HEADER);

  const url = new URL(request.url);
  const location = locate(headers.get("x-forwarded-host") ?? "", url, headers, routingRules());
  if (location === "app") return toStudio(url, headers);
  if (location === "nowhere") return plainAnswer(404);

  const asMember = renderedFor(headers) === "member";
  const plan = await planPortal(location, url.search, headers.get("cookie"), { asMember });
  if (plan instanceof Response) return withFullLocation(plan, url);
  if (plan.target.kind === "cached" && !["GET", "HEAD"].includes(request.method)) {
    return plainAnswer(plan.target.status ?? 405, plan.language);
  }
  if (skippedPageCache(plan, headers)) return plainAnswer(plan.target.status ?? 503, plan.language);
  return toPortal(url, headers, plan).catch((error) => unavailable(error, plan.language));
}

/**
 * When a page lacks the server action that is posted to it, Next posts it on to a page that has it,
 * under that page's own path. A portal's prefix or query is lost on the way, so the action would
 * arrive as the studio's. It does still carry the view that we set on its first pass.
 */
function isActionLeavingPortal(headers: Headers): boolean {
  return headers.has("next-action") && headers.has(VIEW_HEADER);
}

/** Next's own mark for an unknown action, which makes it pass the refusal back to the caller. */
function noSuchAction(): Response {
  return new Response(null, { status: 404, headers: { "x-nextjs-action-not-found": "1" } });
}

/** Next accepts no bare path in a redirect from middleware, though it sends one to the browser. */
function withFullLocation(answer: Response, url: URL): Response {
  const location = answer.headers.get("location");
  if (location?.startsWith("/")) answer.headers.set("location", new URL(location, url).href);
  return answer;
}

/** However a stranger's request got past the page cache, it causes no render. */
function skippedPageCache({ target, view }: PortalPlan, headers: Headers): boolean {
  return (
    process.env.NODE_ENV === "production" &&
    target.kind === "cached" &&
    !view.isSignedIn &&
    !renderedFor(headers)
  );
}

function toStudio(url: URL, headers: Headers): Response {
  const mayEmbed = isEmbeddable(url.pathname, headers.get("cookie"));
  const ancestors = mayEmbed ? settings().EMBED_ORIGINS : [];
  const policy = studioPolicy(url.pathname, btoa(crypto.randomUUID()), ancestors);
  // Next takes the nonce for its scripts from the request's copy.
  headers.set(POLICY, policy);
  return NextResponse.next({ request: { headers }, headers: { [POLICY]: policy } });
}

async function toPortal(url: URL, headers: Headers, plan: PortalPlan): Promise<Response> {
  // The page needs this next anyway, and here an outage can still be answered with 503.
  const { typography } = (await loadPortal(plan.view)).settings;
  headers.set(PARTNER_HEADER, plan.partnerId);
  headers.set(VIEW_HEADER, encodeView(plan.view));
  url.pathname = plan.internalPath;
  return NextResponse.rewrite(url, {
    request: { headers },
    status: plan.target.status,
    headers: { [POLICY]: portalPolicy(typography.stylesheetUrl) },
  });
}
