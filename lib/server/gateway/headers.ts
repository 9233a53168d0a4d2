import type { IncomingHttpHeaders } from "node:http";
import { isSessionCookie } from "@/lib/server/auth/session";
import { isHttps, settings } from "@/lib/server/infra/settings";
import type { Visitor } from "./identify-visitor";
import { partnerToken } from "./partner-token";

/** What a client may not say for itself. CGI, PHP and WSGI read an underscore as a hyphen. */
const RESERVED = /^(x[-_](partner[-_]|forwarded[-_]|real[-_]ip$)|forwarded$)/;
/** These describe one connection, and `expect` has been answered by our own server. */
const HOP_BY_HOP = ["connection", "keep-alive", "proxy-connection", "te", "upgrade", "expect"];

export async function partnerHeaders(visitor: Visitor): Promise<Record<string, string>> {
  return {
    "x-partner-id": visitor.site.partnerId,
    "x-partner-slug": visitor.site.partner.slug,
    "x-partner-token": await partnerToken(visitor),
  };
}

export function withoutOurCookies(header = ""): string {
  const isTheirs = (pair: string): boolean => !isSessionCookie(pair.replace(/=.*/s, "").trim());
  return header.split(";").filter(isTheirs).join(";").trim();
}

/** A visitor's headers as the app is to get them. */
export async function requestHeaders(
  given: IncomingHttpHeaders,
  visitor: Visitor,
): Promise<IncomingHttpHeaders> {
  const headers: IncomingHttpHeaders = await partnerHeaders(visitor);
  for (const name in given) {
    if (!RESERVED.test(name) && !HOP_BY_HOP.includes(name)) headers[name] = given[name];
  }
  headers.host = headers["x-forwarded-host"] = String(given["x-forwarded-host"]);
  headers["x-forwarded-for"] = given["x-forwarded-for"];
  headers["x-forwarded-proto"] = isHttps() ? "https" : "http";
  headers.cookie &&= withoutOurCookies(headers.cookie);
  if (!headers.cookie) delete headers.cookie;
  return headers;
}

/** Mends an answer in which the app names its own address, which visitors cannot reach. */
export function mendResponseHeaders(headers: IncomingHttpHeaders, host: string, app: URL): void {
  for (const name of HOP_BY_HOP) Reflect.deleteProperty(headers, name);
  delete headers["transfer-encoding"];

  const { location } = headers;
  const { protocol } = settings().APP_URL;
  const url = location && /^(https?:)?\/\//i.test(location) && URL.parse(location, app.href);
  if (url && url.host === app.host) {
    headers.location = `${protocol}//${host}${url.pathname}${url.search}${url.hash}`;
  }
  headers["set-cookie"] &&= headers["set-cookie"].map((cookie) =>
    cookie.replace(/;\s*domain=\.?([^;]*)/i, (attribute, domain: string) =>
      domain.trim().toLowerCase() === app.hostname ? "" : attribute,
    ),
  );
  if (!headers["set-cookie"]) delete headers["set-cookie"];
}
