import { brandCss } from "@/lib/server/portal/brand-files";
import { portalRoute } from "@/lib/server/portal/portal-route";
import { fileResponse, REVALIDATE } from "@/lib/server/web/file-response";

export const dynamic = "force-dynamic";

export const GET = portalRoute((portal, request) =>
  fileResponse(request, brandCss(portal), "text/css; charset=utf-8", REVALIDATE),
);
