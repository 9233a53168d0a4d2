import { brandFileResponse, linksOnPortal } from "@/lib/server/portal/brand-files";
import { portalRoute } from "@/lib/server/portal/portal-route";
import { forAnyOrigin } from "@/lib/server/web/any-origin";

export { preflight as OPTIONS } from "@/lib/server/web/any-origin";

export const GET = forAnyOrigin(
  portalRoute((portal, request) =>
    brandFileResponse("theme.json", portal, request, linksOnPortal(portal)),
  ),
);
