import { brandImageResponse } from "@/lib/server/portal/brand-images";
import { portalRoute } from "@/lib/server/portal/portal-route";

export const GET = portalRoute((portal, request) => brandImageResponse(request, portal, "favicon"));
