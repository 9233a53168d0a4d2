import { leaveLinkSession } from "@/lib/server/auth/session-cookie";
import { startOidc } from "@/lib/server/users/oidc";
import { publicRoute } from "@/lib/server/web/route";

export const dynamic = "force-dynamic";

export const GET = publicRoute(async (request) => {
  await leaveLinkSession();
  return startOidc(request);
});
