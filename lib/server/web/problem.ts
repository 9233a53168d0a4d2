import { STATUS_CODES } from "node:http";
import { AppError, ERROR_STATUS } from "@/lib/validation/errors";

function problem(status: number, detail: string, members: object): Response {
  return Response.json(
    { type: "about:blank", title: STATUS_CODES[status], status, detail, ...members },
    {
      status,
      headers: { "content-type": "application/problem+json", "cache-control": "no-store" },
    },
  );
}

/** An error as RFC 9457 problem details. */
export function problemResponse({ code, message, issues, details }: AppError): Response {
  const response = problem(ERROR_STATUS[code], message, { code, errors: issues, ...details });
  if (code === "unauthenticated") response.headers.set("www-authenticate", "Bearer");
  if (details.retryAfter) response.headers.set("retry-after", String(details.retryAfter));
  return response;
}

export function noSuchRoute(): Response {
  return problemResponse(new AppError("not_found", "There is no such route. See /api/docs."));
}

export function wrongMethod(allow: string): Response {
  const response = problem(405, `This route takes ${allow}.`, { code: "wrong_method", errors: [] });
  response.headers.set("allow", allow);
  return response;
}
