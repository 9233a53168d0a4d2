import { readCookie } from "@/lib/routing/cookies";
import type { PortalLocation } from "@/lib/routing/locate";
import { chooseMode, MODE_COOKIE } from "@/lib/routing/mode";
import { type PortalTarget, routePortal } from "@/lib/routing/portal-routes";
import { encodeView, type View } from "@/lib/routing/view";
import { memberOf } from "@/lib/server/auth/member-session";
import { log } from "@/lib/server/infra/log";
import { randomToken } from "@/lib/server/infra/secrets";
import { originOf } from "@/lib/server/infra/settings";
import { shared } from "@/lib/server/infra/shared";
import { findSite } from "@/lib/server/sites/find-site";
import { plainAnswer, redirectTo, unknownSite } from "@/lib/server/web/plain-answers";

/** Marks the page cache's own requests. Middleware renders a cached page for no other visitor. */
export const RENDER_MARK = { header: "x-render", value: shared("renderMark", randomToken) };

export interface PortalPlan {
  partnerId: string;
  target: PortalTarget;
  view: View;
  /** For an answer that has to do without the theme. */
  language?: string;
  /** Where the request is rewritten to, and what its page is cached under. */
  internalPath: string;
}

/** What a request on a partner's address is for, or the answer when it is for nothing. */
export async function planPortal(
  { address, mount, path }: PortalLocation,
  search: string,
  cookies: string | null | undefined,
): Promise<PortalPlan | Response> {
  const site = await findSite(address).catch(unavailable);
  if (!site || site instanceof Response) return site ?? unknownSite();
  if (site.redirectTo) return redirectTo(originOf(site.redirectTo) + path + search, 308);

  const { partnerId, themeId, revision } = site;
  const target = routePortal(path, site);
  // While the database is away, a member still gets the public pages, as a visitor.
  const member =
    cookies && target.kind !== "file"
      ? await memberOf(partnerId, cookies).catch(() => undefined)
      : undefined;
  const mode = chooseMode(member?.mode ?? readCookie(cookies, MODE_COOKIE), site.mode, target.mode);
  const view = { themeId, revision, mount, isSignedIn: member !== undefined, ...mode };
  const internalPath = `/portal/${encodeView(view)}${target.path === "/" ? "" : target.path}`;
  return { partnerId, target, view, internalPath, language: site.language };
}

/** Never a 404, which would tell caches and crawlers that the site is gone. */
export function unavailable(err: unknown, language?: string): Response {
  log().error({ err }, "A portal could not be loaded.");
  return plainAnswer(503, language);
}
