import { exportThemeFile } from "@/lib/server/themes/export-theme";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { studioRoute } from "@/lib/server/web/route";

export const GET = studioRoute<ThemeRef>(async (actor, request, ref) => {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  const { fileName, contentType, body } = await exportThemeFile(actor, ref, query);
  return new Response(body, {
    headers: {
      "content-type": contentType,
      "content-disposition": `attachment; filename="${fileName}"`,
      "cache-control": "no-store",
    },
  });
});
