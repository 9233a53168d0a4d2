import type { IncomingHttpHeaders } from "node:http";
import { signedOut } from "@/lib/server/auth/session";
import { redirectTo } from "@/lib/server/web/plain-answers";
import { problemResponse } from "@/lib/server/web/problem";

/** A person is led to the portal's sign-in and back to `target`; a script is told 401. */
export function signInFirst(
  method: string,
  target: string,
  headers: IncomingHttpHeaders,
): Response {
  const kind = headers["sec-fetch-mode"];
  const isScript =
    (kind !== undefined && kind !== "navigate" && !headers.accept?.includes("text/html")) ||
    headers.accept?.startsWith("application/json");
  if (!isScript && (method === "GET" || method === "HEAD")) {
    return redirectTo(`/sign-in?next=${encodeURIComponent(target)}`, 303);
  }
  return problemResponse(signedOut());
}
