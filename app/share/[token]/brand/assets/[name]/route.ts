import { contentTypeOf, readAsset } from "@/lib/server/assets/asset-files";
import { sharedPortal } from "@/lib/server/previews/shared-portal";
import { fileResponse } from "@/lib/server/web/file-response";
import { publicRoute } from "@/lib/server/web/route";
import { AppError } from "@/lib/validation/errors";

export const GET = publicRoute<{ token: string; name: string }>(
  async (request, { token, name }) => {
    const portal = await sharedPortal(token);
    if (!portal) throw new AppError("not_found", "This link has expired or was revoked.");
    const bytes = await readAsset(portal.partner.id, name);
    return fileResponse(request, bytes, contentTypeOf(name), "private, max-age=3600");
  },
);
