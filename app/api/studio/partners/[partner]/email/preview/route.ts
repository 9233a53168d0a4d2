import { DEFAULT_THEME } from "@/lib/routing/site";
import { previewEmail } from "@/lib/server/email/preview-email";
import { studioRoute } from "@/lib/server/web/route";

export const GET = studioRoute<{ partner: string }>(async (actor, request, { partner }) => {
  const { theme = DEFAULT_THEME, ...sample } = Object.fromEntries(
    new URL(request.url).searchParams,
  );
  const preview = await previewEmail(actor, { partner, theme }, sample);
  return Response.json(preview, { headers: { "cache-control": "no-store" } });
});
