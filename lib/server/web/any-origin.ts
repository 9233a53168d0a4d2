import type { RouteHandler } from "./route";

/** Lets any page's scripts read a public route's answers, refusals and `ETag` included. */
export function forAnyOrigin<P>(handler: RouteHandler<P>): RouteHandler<P> {
  return async (request, context) => {
    const response = await handler(request, context);
    response.headers.set("access-control-allow-origin", "*");
    response.headers.set("access-control-expose-headers", "ETag");
    return response;
  };
}

/** Browsers ask this before a script may send `If-None-Match` itself. */
export function preflight(): Response {
  const headers = {
    "access-control-allow-origin": "*",
    "access-control-allow-methods": "GET, HEAD",
    "access-control-allow-headers": "If-None-Match, *",
    "access-control-max-age": "86400",
  };
  return new Response(null, { status: 204, headers });
}
