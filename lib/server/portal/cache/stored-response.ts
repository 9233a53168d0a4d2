import { createHash } from "node:crypto";
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import { brotliCompress, constants, createGunzip, gzip } from "node:zlib";

/** A larger text is kept only compressed, and unpacked for the rare client that needs it. */
const PLAIN_LIMIT = 128 * 1024;
/** A first visitor waits for this. The highest levels cost many times as much, and save little. */
const BROTLI_QUALITY = 6;
const ALREADY_COMPRESSED = /^(image\/(png|jpeg|webp)|font\/woff2)$/;
const ACCEPTS_BROTLI = /\bbr\b(?! *; *q=0(\.0*)? *(,|$))/;
const ACCEPTS_GZIP = /\bgzip\b(?! *; *q=0(\.0*)? *(,|$))/;

/** A response in each encoding that is worth keeping. It has at least `plain` or `gzip`. */
export interface StoredResponse {
  status: number;
  headers: OutgoingHttpHeaders & { etag: string };
  plain?: Buffer;
  gzip?: Buffer;
  br?: Buffer;
  plainLength: number;
}

/** Compresses off the event loop. Undefined if even the smallest form is over `maxBytes`. */
export async function storeResponse(
  status: number,
  headers: OutgoingHttpHeaders,
  body: Buffer,
  maxBytes: number,
): Promise<StoredResponse | undefined> {
  const isText = !ALREADY_COMPRESSED.test(String(headers["content-type"]));
  const smallest = isText ? await promisify(gzip)(body) : body;
  if (smallest.length > maxBytes) return undefined;

  const etag = headers.etag ?? weakEtag(smallest);
  const vary = [isText && "Accept-Encoding", headers.vary].filter(Boolean).join(", ");
  const stored = {
    status,
    headers: { ...headers, etag, ...(vary && { vary }) },
    plainLength: body.length,
  };
  if (!isText) return { ...stored, plain: ownCopy(body) };

  const params = { [constants.BROTLI_PARAM_QUALITY]: BROTLI_QUALITY };
  const br = await promisify(brotliCompress)(body, { params });
  return {
    ...stored,
    gzip: ownCopy(smallest),
    br: smallest.length + br.length > maxBytes ? undefined : ownCopy(br),
    plain: body.length > PLAIN_LIMIT ? undefined : ownCopy(body),
  };
}

export function storedBytes({ plain, gzip, br }: StoredResponse): number {
  return (plain?.length ?? 0) + (gzip?.length ?? 0) + (br?.length ?? 0);
}

/** Node 20 tracks every promise for Next, at a cost that rivals the rest of a warm request. */
const SENT = Promise.resolve();

export function sendStored(
  { method, headers }: IncomingMessage,
  response: ServerResponse,
  stored: StoredResponse,
): Promise<void> {
  if (stored.status === 200 && headers["if-none-match"]?.includes(stored.headers.etag)) {
    response.writeHead(304, stored.headers).end();
    return SENT;
  }
  const encoding = chooseEncoding(stored, headers["accept-encoding"] ?? "");
  const body = stored[encoding];
  if (encoding !== "plain") response.setHeader("content-encoding", encoding);
  response.setHeader("content-length", body?.length ?? stored.plainLength);
  response.writeHead(stored.status, stored.headers);
  if (!body && method !== "HEAD") {
    // It fails only when the visitor has left.
    return pipeline([stored.gzip], createGunzip(), response).catch(() => undefined);
  }
  response.end(body);
  return SENT;
}

function chooseEncoding({ br, gzip }: StoredResponse, accepted: string): "br" | "gzip" | "plain" {
  if (br && ACCEPTS_BROTLI.test(accepted)) return "br";
  return gzip && ACCEPTS_GZIP.test(accepted) ? "gzip" : "plain";
}

function weakEtag(bytes: Buffer): string {
  return `W/"${createHash("sha256").update(bytes).digest("base64url").slice(0, 22)}"`;
}

/** A small buffer is a view of a larger one, all of which the cache would keep alive uncounted. */
function ownCopy(bytes: Buffer): Buffer {
  return bytes.length === bytes.buffer.byteLength
    ? bytes
    : Buffer.from(new Uint8Array(bytes).buffer);
}
