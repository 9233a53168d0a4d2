import type { UserActor } from "@/lib/server/auth/actor";
import { requireUser } from "@/lib/server/auth/current-user";
import { AppError } from "@/lib/validation/errors";
import { problemResponse } from "./problem";
import { toAppError } from "./to-app-error";

export type RouteHandler<P> = (
  request: Request,
  context: { params: Promise<P> },
) => Promise<Response>;

type Work<P> = (actor: UserActor, request: Request, params: P) => Promise<Response>;

/** A route that anyone may call. Errors become problem JSON. */
export function publicRoute<P>(
  work: (request: Request, params: P) => Promise<Response>,
): RouteHandler<P> {
  return async (request, { params }) => {
    try {
      return await work(request, await params);
    } catch (error) {
      return problemResponse(toAppError(error));
    }
  };
}

/** A route that the studio's own pages call, with the session cookie. */
export function studioRoute<P>(work: Work<P>): RouteHandler<P> {
  return publicRoute(async (request, params) => {
    if (!["GET", "HEAD"].includes(request.method)) requireSameOrigin(request);
    return work(await requireUser(), request, params);
  });
}

/** SameSite cookies are not enough, since partners' subdomains count as the same site. */
export function requireSameOrigin({ headers }: Request): void {
  const origin = headers.get("origin") ?? "";
  const host = URL.canParse(origin) ? new URL(origin).host : undefined;
  if (headers.get("sec-fetch-site") !== "same-origin" && host !== headers.get("x-forwarded-host")) {
    throw new AppError("forbidden", "This request came from another site.");
  }
}
