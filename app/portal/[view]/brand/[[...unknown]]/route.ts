import { portalRoute } from "@/lib/server/portal/portal-route";
import { plainAnswer } from "@/lib/server/web/plain-answers";

export const dynamic = "force-dynamic";

export const GET = portalRoute(({ settings }) => plainAnswer(404, settings.language));
