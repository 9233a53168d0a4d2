import { href } from "@/lib/portal/links";
import { currentMember } from "@/lib/server/members/current-member";
import { keepMode } from "@/lib/server/members/own-account";
import { portalRoute } from "@/lib/server/portal/portal-route";
import { modeResponse, readPostedMode } from "@/lib/server/web/mode-response";

export const POST = portalRoute(async (portal, request) => {
  const mode = await readPostedMode(request);
  const member = await currentMember();
  if (member) await keepMode(member, mode);
  return modeResponse(request, mode, href(portal, "/"));
});
