import { requireAdmin } from "@/lib/server/auth/actor";
import { setStudioLogo } from "@/lib/server/studio/change-logo";
import { readUpload } from "@/lib/server/web/body";
import { studioRoute } from "@/lib/server/web/route";
import { UPLOAD_LIMIT } from "@/lib/validation/uploads";

export const POST = studioRoute(async (actor, request) => {
  requireAdmin(actor);
  await setStudioLogo(actor, await readUpload(request, UPLOAD_LIMIT));
  return Response.json({});
});
