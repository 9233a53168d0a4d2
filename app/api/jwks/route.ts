import { publicKeys } from "@/lib/server/gateway/partner-token";
import { forAnyOrigin } from "@/lib/server/web/any-origin";
import { publicRoute } from "@/lib/server/web/route";

export const dynamic = "force-dynamic";

export const GET = forAnyOrigin(
  publicRoute(async () =>
    Response.json(await publicKeys(), { headers: { "cache-control": "public, max-age=300" } }),
  ),
);
