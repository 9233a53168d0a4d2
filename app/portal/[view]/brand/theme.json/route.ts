import { brandJson } from "@/lib/server/portal/brand-files";
import { portalRoute } from "@/lib/server/portal/portal-route";
import { fileResponse, REVALIDATE } from "@/lib/server/web/file-response";

export const dynamic = "force-dynamic";

export const GET = portalRoute((portal, request) =>
  fileResponse(request, JSON.stringify(brandJson(portal)), "application/json", REVALIDATE),
);
