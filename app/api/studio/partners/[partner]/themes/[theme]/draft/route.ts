import { getDraft, withCompiledCss } from "@/lib/server/themes/get-draft";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { studioRoute } from "@/lib/server/web/route";

export const GET = studioRoute<ThemeRef>(async (actor, _request, ref) =>
  Response.json(await withCompiledCss(actor, ref, await getDraft(actor, ref)), {
    headers: { "cache-control": "no-store" },
  }),
);
