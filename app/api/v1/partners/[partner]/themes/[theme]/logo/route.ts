import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { seedFromLogo } from "@/lib/server/themes/seed-from-logo";
import { readUpload } from "@/lib/server/web/body";
import { apiRoute } from "@/lib/server/web/route";
import { UPLOAD_LIMIT } from "@/lib/validation/uploads";

export const POST = apiRoute<ThemeRef>(async (actor, request, ref) => {
  const upload = await readUpload(request, UPLOAD_LIMIT);
  const { palette, document, revision } = await seedFromLogo(actor, ref, upload);
  return Response.json({ palette, draft: document }, { headers: { etag: `"${revision}"` } });
});
