import { expectedRevision } from "@/lib/server/api/draft-response";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { apiRoute } from "@/lib/server/web/route";

export const POST = apiRoute<ThemeRef>(async (actor, request, ref) =>
  Response.json(await publishTheme(actor, ref, expectedRevision(request))),
);
