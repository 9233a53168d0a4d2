import { requirePartner } from "@/lib/server/auth/access";
import { assetResponse } from "@/lib/server/portal/asset-response";
import { FOREVER } from "@/lib/server/web/file-response";
import { studioRoute } from "@/lib/server/web/route";

export const GET = studioRoute<{ partner: string; name: string }>(
  async (actor, request, { partner, name }) => {
    const { id } = await requirePartner(actor, partner, "viewer");
    const caching = FOREVER.replace("public", "private");
    return assetResponse(request, id, name, caching);
  },
);
