import { uploadPicture } from "@/lib/server/assets/upload-picture";
import { readUpload } from "@/lib/server/web/body";
import { studioRoute } from "@/lib/server/web/route";
import { UPLOAD_LIMIT } from "@/lib/validation/uploads";

export const POST = studioRoute<{ partner: string; kind: string }>(
  async (actor, request, { partner, kind }) =>
    Response.json(
      await uploadPicture(actor, partner, kind, await readUpload(request, UPLOAD_LIMIT)),
    ),
);
