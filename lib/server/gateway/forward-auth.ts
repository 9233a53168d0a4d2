import { timingSafeEqual } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import type { Handler } from "@/lib/server/infra/http-server";
import { hashToken } from "@/lib/server/infra/secrets";
import { originOf } from "@/lib/server/infra/settings";
import { unavailable } from "@/lib/server/portal/plan-portal";
import { sendPlain } from "@/lib/server/portal/send-page";
import { redirectTo, unknownSite } from "@/lib/server/web/plain-answers";
import { problemResponse } from "@/lib/server/web/problem";
import { AppError } from "@/lib/validation/errors";
import { countView } from "./count-view";
import { partnerHeaders, withoutOurCookies } from "./headers";
import { identifyVisitor, mustSignIn } from "./identify-visitor";
import { signInFirst } from "./sign-in-first";

const ENDPOINT = /^\/api\/forward-auth(\?|$)/;

/**
 * Answers the question that a proxy asks before each request to the operator's app: 200 with the
 * headers to add, or what to tell the visitor. The answer holds their token and cookies, so only
 * a caller with the secret gets it.
 */
export function withForwardAuth(next: Handler, secret: string): Handler {
  const expected = Buffer.from(hashToken(secret));
  return async (request, response) => {
    if (!ENDPOINT.test(request.url ?? "")) return next(request, response);
    const { headers } = request;
    const given = Buffer.from(hashToken(String(headers["x-forward-auth-secret"])));
    if (!timingSafeEqual(given, expected)) {
      const message = "Send FORWARD_AUTH_SECRET in the header X-Forward-Auth-Secret.";
      return sendPlain(response, problemResponse(new AppError("forbidden", message)));
    }
    const answer = await decide(headers).catch(unavailable);
    return sendPlain(
      response,
      headers["x-forward-auth-style"] === "nginx" ? forNginx(answer) : answer,
    );
  };
}

async function decide(headers: IncomingHttpHeaders): Promise<Response> {
  const visitor = await identifyVisitor(headers);
  if (!visitor) return unknownSite();
  const uri = String(headers["x-forwarded-uri"]);
  const target = uri.startsWith("/") ? uri : "/";
  if (visitor.site.redirectTo) return redirectTo(originOf(visitor.site.redirectTo) + target, 308);
  const method = String(headers["x-forwarded-method"] ?? "GET");
  if (mustSignIn(visitor)) return signInFirst(method, target, headers);
  countView(visitor, { method, url: target, headers });
  return new Response(null, {
    headers: {
      ...(await partnerHeaders(visitor)),
      "x-forward-cookie": withoutOurCookies(headers.cookie),
      "cache-control": "no-store",
    },
  });
}

/** nginx takes any status but 2xx, 401 and 403 for a fault, so its configuration does the rest. */
function forNginx(answer: Response): Response {
  const { status, headers } = answer;
  if (status === 404) return new Response(null, { status: 403, headers });
  return headers.has("location") ? new Response(null, { status: 401, headers }) : answer;
}
