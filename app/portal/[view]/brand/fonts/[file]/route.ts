import { fontResponse } from "@/lib/server/portal/font-response";
import { publicRoute } from "@/lib/server/web/route";

export const GET = publicRoute(fontResponse);
