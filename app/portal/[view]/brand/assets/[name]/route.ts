import { contentTypeOf, readAsset } from "@/lib/server/assets/asset-files";
import { portalRoute } from "@/lib/server/portal/portal-route";
import { fileResponse, FOREVER } from "@/lib/server/web/file-response";

export const GET = portalRoute<{ name: string }>(async ({ partner }, request, { name }) =>
  fileResponse(request, await readAsset(partner.id, name), contentTypeOf(name), FOREVER),
);
