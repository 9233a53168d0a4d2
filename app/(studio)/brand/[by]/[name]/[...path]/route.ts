import { studioBrandResponse } from "@/lib/server/portal/studio-brand";
import { forAnyOrigin } from "@/lib/server/web/any-origin";
import { publicRoute } from "@/lib/server/web/route";

export { preflight as OPTIONS } from "@/lib/server/web/any-origin";

export const dynamic = "force-dynamic";

export const GET = forAnyOrigin(publicRoute(studioBrandResponse));
