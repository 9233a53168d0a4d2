import type { BrandImageKind } from "@/lib/server/images/brand-image-sizes";
import { fileResponse, FOREVER, REVALIDATE } from "@/lib/server/web/file-response";
import { type Branded, brandImage, brandImageVersion } from "./brand-images";

/** An outdated version, as in an old email, still gets the current image, but not for keeping. */
export async function brandImageResponse(
  request: Request,
  brand: Branded,
  kind: BrandImageKind,
): Promise<Response> {
  const isCurrent = new URL(request.url).searchParams.get("v") === brandImageVersion(brand, kind);
  const type = kind === "favicon" ? "image/x-icon" : "image/png";
  return fileResponse(
    request,
    await brandImage(brand, kind),
    type,
    isCurrent ? FOREVER : REVALIDATE,
  );
}
