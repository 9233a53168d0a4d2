import { BRAND_IMAGE_SIZES, type BrandImageKind } from "@/lib/server/images/brand-image-sizes";
import { brandImageResponse } from "@/lib/server/portal/brand-images";
import { portalRoute } from "@/lib/server/portal/portal-route";
import { AppError } from "@/lib/validation/errors";

const KINDS = Object.keys(BRAND_IMAGE_SIZES) as BrandImageKind[];

export const GET = portalRoute<{ file: string }>((portal, request, { file }) => {
  const kind = KINDS.find((name) => name !== "favicon" && file === `${name}.png`);
  if (!kind) throw new AppError("not_found", "There is no such image.");
  return brandImageResponse(request, portal, kind);
});
