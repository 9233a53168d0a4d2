import { startOidc } from "@/lib/server/users/oidc";
import { publicRoute } from "@/lib/server/web/route";

export const dynamic = "force-dynamic";

export const GET = publicRoute(startOidc);
