import { brandFileResponse, isBrandFile, linksOnPortal } from "@/lib/server/portal/brand-files";
import { portalRoute } from "@/lib/server/portal/portal-route";
import { forAnyOrigin } from "@/lib/server/web/any-origin";
import { plainAnswer } from "@/lib/server/web/plain-answers";

export { preflight as OPTIONS } from "@/lib/server/web/any-origin";

export const GET = forAnyOrigin(
  portalRoute<{ file: string }>((portal, request, { file }) =>
    isBrandFile(file)
      ? brandFileResponse(file, portal, request, linksOnPortal(portal))
      : plainAnswer(404),
  ),
);
