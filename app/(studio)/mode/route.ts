import { modeResponse, readPostedMode } from "@/lib/server/web/mode-response";
import { publicRoute } from "@/lib/server/web/route";

export const POST = publicRoute(async (request) =>
  modeResponse(request, await readPostedMode(request), "/"),
);
