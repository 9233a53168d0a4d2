import { assetResponse } from "@/lib/server/portal/asset-response";
import { sharedPortal } from "@/lib/server/previews/shared-portal";
import { publicRoute } from "@/lib/server/web/route";
import { AppError } from "@/lib/validation/errors";

export const GET = publicRoute<{ token: string; name: string }>(
  async (request, { token, name }) => {
    const portal = await sharedPortal(token);
    if (!portal) throw new AppError("not_found", "This link has expired or was revoked.");
    return assetResponse(request, portal.partner.id, name, "private, max-age=3600");
  },
);
