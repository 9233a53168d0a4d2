import { DEFAULT_THEME } from "@/lib/routing/site";
import { linkSession } from "@/lib/server/auth/session";
import { startSession } from "@/lib/server/auth/session-cookie";
import { openStudioLink } from "@/lib/server/users/open-studio-link";
import { plainAnswer, redirectTo } from "@/lib/server/web/plain-answers";
import { publicRoute } from "@/lib/server/web/route";

export { leaveLinkUnused as HEAD } from "@/lib/server/web/plain-answers";

export const dynamic = "force-dynamic";

export const GET = publicRoute(async (request) => {
  const opened = await openStudioLink(new URL(request.url).searchParams.get("token"));
  if (!opened) return plainAnswer(410);
  await startSession(linkSession(), opened.claim);
  return redirectTo(`/partners/${opened.slug}/themes/${DEFAULT_THEME}`, 303);
});
