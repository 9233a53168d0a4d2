import { createHash } from "node:crypto";
import { settings } from "@/lib/server/infra/settings";

/** For a URL that holds its content's hash. */
export const FOREVER = "public, max-age=31536000, immutable";
/** For a stable URL whose content changes: caches keep it, but ask before each use. */
export const REVALIDATE = "public, max-age=0, must-revalidate";

/** A response with an ETag, or 304 when the client already has this content. */
export function fileResponse(
  request: Request,
  body: Uint8Array | string,
  contentType: string,
  cacheControl: string,
): Response {
  const etag = `"${createHash("sha256").update(body).digest("base64url").slice(0, 22)}"`;
  const headers = new Headers({ etag, "cache-control": cacheControl });
  if (cacheControl.startsWith("public")) headers.set("access-control-allow-origin", "*");
  // Where a header names the partner, one URL is a different file for each.
  const { PARTNER_HEADER } = settings();
  if (PARTNER_HEADER) headers.set("vary", PARTNER_HEADER);
  if (request.headers.get("if-none-match")?.includes(etag)) {
    return new Response(null, { status: 304, headers });
  }
  headers.set("content-type", contentType);
  headers.set("content-length", String(Buffer.byteLength(body)));
  return new Response(body as BodyInit, { headers });
}
