import { IncomingMessage } from "node:http";
import type { Handler } from "@/lib/server/infra/http-server";
import { log } from "@/lib/server/infra/log";
import { locateRequest } from "@/lib/server/sites/locate-request";
import { checkValueCount, parseForm } from "@/lib/server/web/body";
import { AppError, isAppError } from "@/lib/validation/errors";
import { AnonymousBudget, KnownBudget } from "./budget";
import { identifySender, type Sender } from "./identify-sender";
import { BODY_LIMITS, type BodyLimits } from "./limits";
import { receiveBody } from "./receive-body";
import { refuseBody } from "./refuse-body";

/**
 * Hands `next` only requests whose body has arrived whole and within its sender's limits. Next
 * buffers a body for middleware before any route can refuse it, so the counting is done here.
 */
export function withBodyLimits(next: Handler, limits: BodyLimits = BODY_LIMITS): Handler {
  const [anonymous, known] = [new AnonymousBudget(limits), new KnownBudget(limits)];
  const { pauseMs } = limits;

  async function receiveSmall(request: IncomingMessage, { refusal }: Sender): Promise<Buffer> {
    const message = `Without signing in, a request's body may have ${limits.anonymous / 1024} KB.`;
    const tooLarge = refusal ?? new AppError("too_large", message);
    const limit = roomFor(request, limits.anonymous, tooLarge);
    const reading = new AbortController();
    // Even a tiny body holds a connection, and the list of them must stay bounded too.
    anonymous.reserve(reading, Math.max(limit, 4096));
    const terms = { limit, tooLarge, pauseMs, totalMs: pauseMs, signal: reading.signal };
    return receiveBody(request, terms).finally(() => anonymous.release(reading));
  }

  const handleWithBody: Handler = async (request, response) => {
    const length = declaredLength(request);
    let release = (): void => undefined;
    async function receive(): Promise<Buffer> {
      const isSmall = length !== undefined && length <= limits.anonymous;
      const sender = isSmall ? {} : await identifySender(request);
      const { share } = sender;
      if (!share) return receiveSmall(request, sender);

      const [most, message] = isMultipart(request)
        ? [limits.multipart, "The request is too large. A file may have 20 MB."]
        : [limits.json, "The request body is over the limit of 1 MB. Send a file as multipart."];
      const tooLarge = new AppError("too_large", message);
      const limit = roomFor(request, most, tooLarge);
      await known.reserve(share, limit);
      release = () => known.release(share, limit);
      const terms = { limit, tooLarge, pauseMs, totalMs: limits.uploadMs };
      const body = await receiveBody(request, terms);
      await checkActionArguments(request, body);
      return body;
    }

    const body = await receive().catch(toRefusal);
    if (Buffer.isBuffer(body)) return next(replay(request, body), response).finally(release);
    release();
    return refuseBody(request, response, body);
  };
  return (request, response) =>
    (declaredLength(request) === 0 ? next : handleWithBody)(request, response);
}

/** Undefined for a chunked body. Node has already refused a malformed or ambiguous length. */
function declaredLength({ headers }: IncomingMessage): number | undefined {
  return headers["transfer-encoding"] ? undefined : Number(headers["content-length"] ?? 0);
}

function roomFor(request: IncomingMessage, most: number, tooLarge: AppError): number {
  const length = declaredLength(request) ?? most;
  if (length > most) throw tooLarge;
  return length;
}

function isMultipart({ headers }: IncomingMessage): boolean {
  return /^multipart\/form-data\b/i.test(headers["content-type"] ?? "");
}

/** Next decodes a server action's arguments in one go, before any code of ours sees them. */
async function checkActionArguments(request: IncomingMessage, body: Buffer): Promise<void> {
  const { headers } = request;
  const isRoute = /^\/api\/(v1|studio)\//.test(locateRequest(request).url.pathname);
  if (!isMultipart(request)) {
    if (headers["next-action"]) checkValueCount(String(body));
  } else if (headers["next-action"] || !isRoute) {
    const { fields } = await parseForm(body, headers["content-type"]);
    checkValueCount(fields.filter((text) => /^\s*[[{]/.test(text)).join(" \n"));
  }
}

function toRefusal(err: unknown): AppError {
  if (isAppError(err)) return err;
  log().error({ err }, "A body's sender could not be looked up.");
  return new AppError("unavailable", "The database is not available. Try again shortly.");
}

/** The same request, with its body still to be read. */
function replay(request: IncomingMessage, body: Buffer): IncomingMessage {
  const { method, url, headers, rawHeaders, httpVersion, httpVersionMajor, httpVersionMinor } =
    request;
  const copy = Object.assign(new IncomingMessage(request.socket), {
    ...{ method, url, headers, rawHeaders, httpVersion, httpVersionMajor, httpVersionMinor },
    complete: true,
  });
  copy.push(body);
  copy.push(null);
  return copy;
}
