import { DEFAULT_THEME } from "@/lib/routing/site";
import { sendTestEmail } from "@/lib/server/email/send-test-email";
import { studioRoute } from "@/lib/server/web/route";

export const POST = studioRoute<{ partner: string }>(async (actor, request, { partner }) => {
  const { theme = DEFAULT_THEME, ...sample } = Object.fromEntries(
    new URL(request.url).searchParams,
  );
  return Response.json(await sendTestEmail(actor, { partner, theme }, sample), { status: 202 });
});
