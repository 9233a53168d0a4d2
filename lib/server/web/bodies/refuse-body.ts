import type { IncomingMessage, ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { problemResponse } from "@/lib/server/web/problem";
import type { AppError } from "@/lib/validation/errors";

const LINGER_MS = 30_000;

/** All refused bodies share one chunk a millisecond, so discarding them costs others nothing. */
let lastDiscard = Promise.resolve();

/**
 * Answers at once, then discards the rest of the body before closing. Closing on unread bytes
 * resets the connection, and many clients read nothing until they have sent everything.
 */
export async function refuseBody(
  request: IncomingMessage,
  response: ServerResponse,
  refusal: AppError,
): Promise<void> {
  const problem = problemResponse(refusal);
  const text = await problem.text();
  response.writeHead(problem.status, {
    ...Object.fromEntries(problem.headers),
    "content-length": Buffer.byteLength(text),
    connection: "close",
  });
  response.write(text);

  const cutOff = setTimeout(() => request.destroy(), LINGER_MS);
  // It fails only when the connection has gone, and the answer with it.
  await discard(request).catch(() => undefined);
  clearTimeout(cutOff);
  response.end();
}

async function discard(request: IncomingMessage): Promise<void> {
  const chunks = request[Symbol.asyncIterator]();
  while (!(await chunks.next()).done) await (lastDiscard = lastDiscard.then(() => sleep(1)));
}
