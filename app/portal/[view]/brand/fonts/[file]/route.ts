import { fontResponse } from "@/lib/server/fonts/font-response";
import { publicRoute } from "@/lib/server/web/route";

export const GET = publicRoute(fontResponse);
