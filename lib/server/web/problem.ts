import { STATUS_CODES } from "node:http";
import { type AppError, ERROR_STATUS } from "@/lib/validation/errors";

/** An error as RFC 9457 problem details. */
export function problemResponse({ code, message, issues, details }: AppError): Response {
  const status = ERROR_STATUS[code];
  const headers = new Headers({
    "content-type": "application/problem+json",
    "cache-control": "no-store",
  });
  if (code === "unauthenticated") headers.set("www-authenticate", "Bearer");
  if (details.retryAfter) headers.set("retry-after", String(details.retryAfter));
  const problem = { type: "about:blank", title: STATUS_CODES[status], status, detail: message };
  return Response.json({ ...problem, code, errors: issues, ...details }, { status, headers });
}
