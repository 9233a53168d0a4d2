import { checkReady } from "@/lib/server/infra/health";
import { publicRoute } from "@/lib/server/web/route";

export const GET = publicRoute(async () => {
  await checkReady();
  return Response.json({ status: "ok" }, { headers: { "cache-control": "no-store" } });
});
