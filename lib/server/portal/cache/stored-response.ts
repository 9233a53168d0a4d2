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
const SHEET_START = '<style data-precedence="next"';
const ACCEPTS_BROTLI = /\bbr\b(?! *; *q=0(\.0*)? *(,|$))/;
const ACCEPTS_GZIP = /\bgzip\b(?! *; *q=0(\.0*)? *(,|$))/;

/** A response in each encoding that is worth keeping. It has at least `plain` or `gzip`. */
export interface StoredResponse {
  status: number;
  headers: OutgoingHttpHeaders & { etag: string };
  /** In pieces, of which one may be `sharedSheet`. */
  plain?: Buffer[];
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
  if (!isText) return { ...stored, plain: [ownCopy(body)] };

  const isPage = String(headers["content-type"]).startsWith("text/html");
  const params = { [constants.BROTLI_PARAM_QUALITY]: BROTLI_QUALITY };
  const br = await promisify(brotliCompress)(body, { params });
  return {
    ...stored,
    gzip: ownCopy(smallest),
    br: smallest.length + br.length > maxBytes ? undefined : ownCopy(br),
    ...(body.length <= PLAIN_LIMIT && { plain: isPage ? aroundSheet(body) : [ownCopy(body)] }),
  };
}

/** The stylesheet that Next inlines is two thirds of a page, and the same in all. It is kept once. */
let sharedSheet: Buffer | undefined;

function aroundSheet(body: Buffer): Buffer[] {
  const start = body.indexOf(SHEET_START);
  const end = start < 0 ? -1 : body.indexOf("</style>", start);
  if (end < 0) return [ownCopy(body)];
  const sheet = body.subarray(start, end);
  sharedSheet ??= ownCopy(sheet);
  if (!sheet.equals(sharedSheet)) return [ownCopy(body)];
  return [ownCopy(body.subarray(0, start)), sharedSheet, ownCopy(body.subarray(end))];
}

export function storedBytes({ plain = [], gzip, br }: StoredResponse): number {
  const own = [...plain, gzip, br].filter((piece) => piece !== sharedSheet);
  return own.reduce((sum, piece) => sum + (piece?.length ?? 0), 0);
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
  const packed = encoding === "plain" ? undefined : stored[encoding];
  if (packed) response.setHeader("content-encoding", encoding);
  response.setHeader("content-length", packed?.length ?? stored.plainLength);
  response.writeHead(stored.status, stored.headers);
  if (packed || method === "HEAD") {
    response.end(packed);
    return SENT;
  }
  // It fails only when the visitor has left.
  if (!stored.plain)
    return pipeline([stored.gzip], createGunzip(), response).catch(() => undefined);
  response.cork();
  for (const piece of stored.plain) response.write(piece);
  response.end();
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
