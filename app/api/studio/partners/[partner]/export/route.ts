import { downloadPartner } from "@/lib/server/backup/partner/download";
import { studioRoute } from "@/lib/server/web/route";

// Not a GET, or a link on any site could use up the partner's exports in an owner's name.
export const POST = studioRoute<{ partner: string }>((actor, _request, { partner }) =>
  downloadPartner(actor, partner),
);
