import { withCompiledCss } from "@/lib/server/themes/get-draft";
import { importOptionsSchema, importThemeFile } from "@/lib/server/themes/import-theme";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { readUpload } from "@/lib/server/web/body";
import { studioRoute } from "@/lib/server/web/route";
import { MAX_IMPORT_BYTES } from "@/lib/theme/formats";
import { parseInput } from "@/lib/validation/errors";

export const POST = studioRoute<ThemeRef>(async (actor, request, ref) => {
  const query = new URL(request.url).searchParams;
  const revision = Number(query.get("revision"));
  const options = parseInput(importOptionsSchema, {
    keepIdentity: "true",
    ...Object.fromEntries(query),
  });
  const { bytes } = await readUpload(request, MAX_IMPORT_BYTES);
  return Response.json(
    await withCompiledCss(actor, ref, await importThemeFile(actor, ref, bytes, revision, options)),
  );
});
