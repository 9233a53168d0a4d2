import { cropMark } from "@/lib/server/assets/crop-mark";
import { studioRoute } from "@/lib/server/web/route";

export const POST = studioRoute<{ partner: string; source: string }>(
  async (actor, request, { partner, source }) => {
    const query = [...new URL(request.url).searchParams];
    const crop = Object.fromEntries(query.map(([name, value]) => [name, Number(value)]));
    return Response.json(await cropMark(actor, partner, source, crop));
  },
);
