import { listAssets } from "@/lib/server/assets/list-assets";
import { studioRoute } from "@/lib/server/web/route";

export const GET = studioRoute<{ partner: string }>(async (actor, request, { partner }) => {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  const pictures = await listAssets(actor, partner, { ...query, only: "pictures" });
  return Response.json(pictures, { headers: { "cache-control": "no-store" } });
});
