import { readCookie } from "@/lib/routing/cookies";
import type { PortalLocation } from "@/lib/routing/locate";
import { chooseMode, MODE_COOKIE } from "@/lib/routing/mode";
import { movedPath, type PortalTarget, routePortal } from "@/lib/routing/portal-routes";
import type { Site } from "@/lib/routing/site";
import { encodeView, type View } from "@/lib/routing/view";
import { hasMemberCookie, type Member, memberOf } from "@/lib/server/auth/member-session";
import { log } from "@/lib/server/infra/log";
import { randomToken } from "@/lib/server/infra/secrets";
import { originOf } from "@/lib/server/infra/settings";
import { shared } from "@/lib/server/infra/shared";
import { findSite, freshSite } from "@/lib/server/sites/find-site";
import { linkBase } from "@/lib/server/sites/portal-url";
import { plainAnswer, redirectTo, unknownSite } from "@/lib/server/web/plain-answers";

/** Marks the page cache's own requests. Middleware renders a cached page for no other visitor. */
export const RENDER_MARK = {
  header: "x-render",
  visitor: shared("renderMark", randomToken),
  /** Stands in for a session, which the cache checks before it sends such a page to anyone. */
  member: shared("memberRenderMark", randomToken),
};

/** For whom the page cache is asking. Undefined if the request is not the cache's. */
export function renderedFor(headers: Pick<Headers, "get">): "visitor" | "member" | undefined {
  const mark = headers.get(RENDER_MARK.header);
  if (mark === RENDER_MARK.member) return "member";
  return mark === RENDER_MARK.visitor ? "visitor" : undefined;
}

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
  location: PortalLocation,
  search: string,
  cookies: string | null | undefined,
  { asMember = false } = {},
): Promise<PortalPlan | Response> {
  const { address, mount, path } = location;
  const site = await findSite(address).catch(unavailable);
  if (!site || site instanceof Response) return site ?? unknownSite();
  if (site.redirectTo) return redirectTo(originOf(site.redirectTo) + path + search, 308);
  const moved = movedPath(path, site);
  // A query that names the partner is in `search` already.
  if (moved) return redirectTo(linkBase(site.partner.slug, mount).prefix + moved + search, 308);

  // While the database is away, a member still gets the public pages, as a visitor.
  const member =
    cookies && routePortal(path, site).kind !== "file"
      ? await memberOf(site.partnerId, cookies).catch(() => undefined)
      : undefined;
  return planFor(site, location, cookies, asMember ? {} : member);
}

/** The same plan with no waiting, when the site is known and there is no session to check. */
export function planFromMemory(
  location: PortalLocation,
  cookies: string | undefined,
): PortalPlan | undefined {
  const site = freshSite(location.address);
  if (!site || site.redirectTo || hasMemberCookie(site.partnerId, cookies)) return undefined;
  if (movedPath(location.path, site)) return undefined;
  return planFor(site, location, cookies, undefined);
}

function planFor(
  site: Site,
  { mount, path }: PortalLocation,
  cookies: string | null | undefined,
  member: Pick<Member, "mode"> | undefined,
): PortalPlan {
  const { partnerId, themeId, revision } = site;
  const target = routePortal(path, site);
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
