import { makeDarkLogos } from "@/lib/server/assets/make-dark-logos";
import { studioRoute } from "@/lib/server/web/route";
import { DARK_LOGO_STYLES } from "@/lib/schemas/logos";

export const POST = studioRoute<{ partner: string; source: string }>(
  async (actor, _request, { partner, source }) =>
    Response.json(await makeDarkLogos(actor, partner, source, DARK_LOGO_STYLES)),
);
