import { uploadLogo } from "@/lib/server/assets/upload-logo";
import { readUpload } from "@/lib/server/web/body";
import { studioRoute } from "@/lib/server/web/route";
import { UPLOAD_LIMIT } from "@/lib/validation/uploads";

export const POST = studioRoute<{ partner: string }>(async (actor, request, { partner }) => {
  const { assets, warnings } = await uploadLogo(
    actor,
    partner,
    await readUpload(request, UPLOAD_LIMIT),
  );
  return Response.json({ ...assets, warnings });
});
