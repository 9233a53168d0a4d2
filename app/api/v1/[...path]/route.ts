import { handleApiRequest } from "@/lib/server/api/handle-request";
import type { RouteHandler } from "@/lib/server/web/route";

const call: RouteHandler<{ path: string[] }> = async (request, { params }) =>
  handleApiRequest(request, (await params).path);

export { call as DELETE, call as GET, call as OPTIONS, call as PATCH, call as POST, call as PUT };
