import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http";
import { pipeline, type Readable, type Transform } from "node:stream";
import * as zlib from "node:zlib";
import { settings } from "@/lib/server/infra/settings";
import type { Visitor } from "@/lib/server/gateway/identify-visitor";
import { type Additions, extendPolicy } from "./content-policy";
import { library } from "./libraries";
import { rewriteHead } from "./rewrite-head";
import { markETag, unmarkConditions } from "./validators";

const { Z_SYNC_FLUSH, BROTLI_OPERATION_FLUSH, BROTLI_PARAM_QUALITY } = zlib.constants;
/** Each piece is flushed, so that a page which the app streams still arrives in pieces. */
const [DEFLATE, BROTLI] = [
  { flush: Z_SYNC_FLUSH, level: 4 },
  { flush: BROTLI_OPERATION_FLUSH, params: { [BROTLI_PARAM_QUALITY]: 4 } },
];

/** A stream from the app's encoding, through `step`, and back. */
const CODINGS = new Map<string, (step: Transform) => Transform[]>([
  ["identity", (step) => [step]],
  ["gzip", (step) => [zlib.createGunzip(), step, zlib.createGzip(DEFLATE)]],
  ["deflate", (step) => [zlib.createInflate(), step, zlib.createDeflate(DEFLATE)]],
  ["br", (step) => [zlib.createBrotliDecompress(), step, zlib.createBrotliCompress(BROTLI)]],
]);

const POLICIES = ["content-security-policy", "content-security-policy-report-only"];
/** What the app said of its own bytes. */
const OUTDATED = [
  "content-length",
  "last-modified",
  "accept-ranges",
  "content-md5",
  "content-digest",
  "repr-digest",
  "digest",
];

type Brander = (answer: IncomingMessage, response: ServerResponse) => Readable | undefined;

/**
 * With `UPSTREAM_THEME`, readies a request for the app, and gives the function that brands its
 * answer: that mends the headers, and returns the new body if there is one.
 */
export function pageBrander(request: IncomingMessage, visitor: Visitor): Brander | undefined {
  const { UPSTREAM_THEME } = settings();
  if (UPSTREAM_THEME === "none") return undefined;
  const { mode, site } = visitor;
  const { stylesheet, root, followSystem } = library(UPSTREAM_THEME);
  const variant = `${UPSTREAM_THEME}.${site.revision}.${mode}`;
  const isRevalidating = unmarkConditions(request.headers, variant);
  offerKnownCodings(request.headers);

  return (answer, response) => {
    const { headers, statusCode } = answer;
    const recode = CODINGS.get(headers["content-encoding"]?.toLowerCase() ?? "identity");
    if (!recode || !(statusCode === 304 ? isRevalidating : isPage(answer))) return undefined;

    const script = mode === "system" ? followSystem : undefined;
    const additions = { host: String(request.headers["x-forwarded-host"]), script };
    let hasPolicy = "content-security-policy" in headers;
    mendHeaders(headers, variant, additions);
    if (request.method === "HEAD" || statusCode === 304) return undefined;

    const steps = recode(
      rewriteHead({
        root: (own) => root(mode, own),
        policy(own) {
          hasPolicy = true;
          return extendPolicy(own, additions);
        },
        append: () =>
          // A partner's font stylesheet is on a host that the app's policy has not allowed.
          `<link rel="stylesheet" href="${stylesheet}${hasPolicy ? "?imports=none" : ""}">` +
          `<link rel="icon" href="/favicon.ico?r=${site.revision}" sizes="16x16 32x32 48x48">` +
          `<link rel="apple-touch-icon" href="/brand/images/appleIcon.png?r=${site.revision}">` +
          (script ? `<script>${script}</script>` : ""),
      }),
    );
    pipeline([answer, ...steps], (error) => error && response.destroy());
    return steps.at(-1);
  };
}

function isPage({ headers, statusCode }: IncomingMessage): boolean {
  return (
    /^text\/html\b/i.test(headers["content-type"] ?? "") &&
    !/^attachment/i.test(headers["content-disposition"] ?? "") &&
    headers["content-length"] !== "0" &&
    statusCode !== 204 &&
    statusCode !== 206
  );
}

/** Browsers also offer zstd, which Node 20 cannot read. */
function offerKnownCodings(headers: IncomingHttpHeaders): void {
  const offers = headers["accept-encoding"]?.split(",") ?? [];
  const known = offers.filter((offer) => CODINGS.has(offer.replace(/;.*/, "").trim()));
  headers["accept-encoding"] = known.join(",").trim() || "identity";
}

function mendHeaders(headers: IncomingHttpHeaders, variant: string, additions: Additions): void {
  for (const name of OUTDATED) Reflect.deleteProperty(headers, name);
  for (const name of POLICIES) {
    if (headers[name]) headers[name] = extendPolicy(String(headers[name]), additions);
  }
  if (headers.etag) headers.etag = markETag(headers.etag, variant);
  // The mode comes from a cookie.
  if (!/\bcookie\b|\*/i.test(headers.vary ?? "")) {
    headers.vary = headers.vary ? `${headers.vary}, Cookie` : "Cookie";
  }
}
