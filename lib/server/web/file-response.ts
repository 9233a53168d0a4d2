import { createHash } from "node:crypto";
import { settings } from "@/lib/server/infra/settings";

/** For a URL that holds its content's hash. */
export const FOREVER = "public, max-age=31536000, immutable";
/** For a stable URL whose content changes: caches keep it, but ask before each use. */
export const REVALIDATE = "public, max-age=0, must-revalidate";

/** Tells the cache in front of Next which `v` in a URL makes a `REVALIDATE` file a `FOREVER` one. */
export const VERSION_HEADER = "x-file-version";

/** A response with an ETag, or 304 when the client already has this content. */
export function fileResponse(
  request: Request,
  body: Uint8Array | string,
  contentType: string,
  cacheControl: string,
): Response {
  const hash = createHash("sha256").update(body).digest("base64url").slice(0, 22);
  const headers = cachingHeaders(hash, cacheControl);
  return notModified(request, hash, headers) ?? withBody(body, contentType, headers);
}

/** The same for a file whose name changes with its content, so that a 304 need not read it. */
export async function namedFileResponse(
  request: Request,
  name: string,
  read: () => Promise<Uint8Array>,
  contentType: string,
  cacheControl: string,
): Promise<Response> {
  const tag = encodeURIComponent(name);
  const headers = cachingHeaders(tag, cacheControl);
  return notModified(request, tag, headers) ?? withBody(await read(), contentType, headers);
}

function cachingHeaders(tag: string, cacheControl: string): Headers {
  const headers = new Headers({ etag: `"${tag}"`, "cache-control": cacheControl });
  if (cacheControl.startsWith("public")) headers.set("access-control-allow-origin", "*");
  // Where a header names the partner, one URL is a different file for each.
  const { PARTNER_HEADER } = settings();
  if (PARTNER_HEADER) headers.set("vary", PARTNER_HEADER);
  return headers;
}

function notModified(request: Request, tag: string, headers: Headers): Response | undefined {
  const isKnown = request.headers.get("if-none-match")?.includes(`"${tag}"`);
  return isKnown ? new Response(null, { status: 304, headers }) : undefined;
}

function withBody(body: Uint8Array | string, contentType: string, headers: Headers): Response {
  headers.set("content-type", contentType);
  headers.set("content-length", String(Buffer.byteLength(body)));
  return new Response(body as BodyInit, { headers });
}
