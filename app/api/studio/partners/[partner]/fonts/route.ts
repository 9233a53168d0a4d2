import { uploadFont } from "@/lib/server/assets/upload-font";
import { readUpload } from "@/lib/server/web/body";
import { studioRoute } from "@/lib/server/web/route";
import { FONT_LIMIT } from "@/lib/validation/uploads";

export const POST = studioRoute<{ partner: string }>(async (actor, request, { partner }) =>
  Response.json(await uploadFont(actor, partner, await readUpload(request, FONT_LIMIT))),
);
