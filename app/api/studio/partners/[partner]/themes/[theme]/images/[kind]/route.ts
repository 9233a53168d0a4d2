import { BRAND_IMAGE_SIZES, type BrandImageKind } from "@/lib/server/images/brand-image-sizes";
import { brandImageResponse } from "@/lib/server/portal/brand-images";
import { draftPortal } from "@/lib/server/previews/draft-portal";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { studioRoute } from "@/lib/server/web/route";
import { AppError } from "@/lib/validation/errors";

export const GET = studioRoute<ThemeRef & { kind: string }>(
  async (actor, request, { kind, ...ref }) => {
    const draft = await draftPortal(actor, ref);
    if (!Object.hasOwn(BRAND_IMAGE_SIZES, kind)) {
      throw new AppError("not_found", "There is no such image.");
    }
    const response = await brandImageResponse(request, draft, kind as BrandImageKind);
    // Unlike a live portal's, a draft's images are not for shared caches or other sites.
    response.headers.set("cache-control", "private, no-cache");
    response.headers.delete("access-control-allow-origin");
    return response;
  },
);
