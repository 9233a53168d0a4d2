import { href } from "@/lib/portal/links";
import { readCookie } from "@/lib/routing/cookies";
import { MODE_COOKIE, parseMode } from "@/lib/routing/mode";
import { memberSession } from "@/lib/server/auth/session";
import { startSession } from "@/lib/server/auth/session-cookie";
import { currentVisit } from "@/lib/server/members/current-visit";
import { openMemberLink } from "@/lib/server/members/open-member-link";
import { portalRoute } from "@/lib/server/portal/portal-route";
import { plainAnswer, redirectTo } from "@/lib/server/web/plain-answers";

export { leaveLinkUnused as HEAD } from "@/lib/server/web/plain-answers";

export const GET = portalRoute(async (portal, request) => {
  const token = new URL(request.url).searchParams.get("token");
  const mode = parseMode(readCookie(request.headers.get("cookie"), MODE_COOKIE));
  const member = await openMemberLink(await currentVisit(), token, mode);
  if (!member) return plainAnswer(410, portal.settings.language);
  await startSession(memberSession(portal.partner.id), member);
  return redirectTo(href(portal, member.next), 303);
});
