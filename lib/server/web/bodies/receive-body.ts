import type { IncomingMessage } from "node:http";
import { finished } from "node:stream";
import { AppError } from "@/lib/validation/errors";

interface Terms {
  /** The most bytes, and what to throw past them. */
  limit: number;
  tooLarge: AppError;
  totalMs: number;
  pauseMs: number;
  signal?: AbortSignal;
}

/** A request's whole body. After a refusal the request is paused, and can still be answered. */
export function receiveBody(request: IncomingMessage, terms: Terms): Promise<Buffer> {
  const { limit, tooLarge, totalMs, pauseMs, signal } = terms;
  // One buffer, since a list of chunks of a byte each would weigh a hundred times its content.
  const body = Buffer.allocUnsafe(limit);
  let size = 0;

  return new Promise((resolve, reject) => {
    const timeOut = (): void =>
      settle(new AppError("timeout", "The request's body took too long to arrive. Try again."));
    const [deadline, pause] = [setTimeout(timeOut, totalMs), setTimeout(timeOut, pauseMs)];
    const stopWatching = finished(request, { signal }, (error) =>
      settle(error && (signal?.reason ?? new AppError("malformed", "The body was cut short."))),
    );
    request.on("data", append);

    function append(chunk: Buffer): void {
      if (size + chunk.length > limit) return settle(tooLarge);
      size += chunk.copy(body, size);
      pause.refresh();
    }

    function settle(refusal?: AppError | null): void {
      clearTimeout(deadline);
      clearTimeout(pause);
      stopWatching();
      request.off("data", append).pause();
      if (refusal) reject(refusal);
      else resolve(body.subarray(0, size));
    }
  });
}
