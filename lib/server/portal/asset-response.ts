import { contentTypeOf, readAsset } from "@/lib/server/assets/asset-files";
import { readSizedPicture } from "@/lib/server/assets/sized-pictures";
import { namedFileResponse } from "@/lib/server/web/file-response";
import { redirectTo } from "@/lib/server/web/plain-answers";
import { parseSizedName } from "@/lib/theme/asset-name";
import { isAppError } from "@/lib/validation/errors";

/** A partner's upload, or a narrower copy of one. */
export async function assetResponse(
  request: Request,
  partnerId: string,
  name: string,
  cacheControl: string,
): Promise<Response> {
  const sized = parseSizedName(name);
  const read = (): Promise<Uint8Array> =>
    sized ? readSizedPicture(partnerId, sized) : readAsset(partnerId, name);
  try {
    return await namedFileResponse(request, name, read, contentTypeOf(name), cacheControl);
  } catch (error) {
    if (!sized || !isAppError(error) || error.code !== "rate_limited") throw error;
    // Browsers never ask again for a picture that failed, so a busy pool means a larger one.
    return redirectTo(sized.original + new URL(request.url).search, 307);
  }
}
