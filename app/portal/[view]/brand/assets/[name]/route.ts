import { assetResponse } from "@/lib/server/portal/asset-response";
import { portalRoute } from "@/lib/server/portal/portal-route";
import { FOREVER } from "@/lib/server/web/file-response";

export const GET = portalRoute<{ name: string }>(({ partner }, request, { name }) =>
  assetResponse(request, partner.id, name, FOREVER),
);
