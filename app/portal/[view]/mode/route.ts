import { href } from "@/lib/portal/links";
import { portalRoute } from "@/lib/server/portal/portal-route";
import { modeResponse, readPostedMode } from "@/lib/server/web/mode-response";

export const POST = portalRoute(async (portal, request) =>
  modeResponse(request, await readPostedMode(request), href(portal, "/")),
);
