import { withCompiledCss } from "@/lib/server/themes/get-draft";
import { importThemeFile } from "@/lib/server/themes/import-theme";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { readUpload } from "@/lib/server/web/body";
import { studioRoute } from "@/lib/server/web/route";
import { MAX_IMPORT_BYTES } from "@/lib/theme/formats";

export const POST = studioRoute<ThemeRef>(async (actor, request, ref) => {
  const revision = Number(new URL(request.url).searchParams.get("revision"));
  const { bytes } = await readUpload(request, MAX_IMPORT_BYTES);
  return Response.json(
    await withCompiledCss(actor, ref, await importThemeFile(actor, ref, bytes, revision)),
  );
});
