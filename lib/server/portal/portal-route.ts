import type { Portal } from "@/lib/portal/portal";
import { publicRoute, type RouteHandler } from "@/lib/server/web/route";
import { requestPortal } from "./get-portal";

/** A route on a partner's host, given the portal that middleware found. */
export function portalRoute<P>(
  work: (portal: Portal, request: Request, params: P) => Response | Promise<Response>,
): RouteHandler<P> {
  return publicRoute(async (request, params) => work(await requestPortal(), request, params));
}
