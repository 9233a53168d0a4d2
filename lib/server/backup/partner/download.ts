import type { Readable } from "node:stream";
import type { Actor } from "@/lib/server/auth/actor";
import { log } from "@/lib/server/infra/log";
import { exportPartner } from "./export-partner";

export const ARCHIVE_TYPE = "application/gzip";

const PAUSE_MS = 60_000;
const TOTAL_MS = 2 * 3_600_000;

/** A partner's archive as a download. A failure on the way breaks the connection. */
export async function downloadPartner(actor: Actor, slug: string): Promise<Response> {
  const { fileName, stream } = await exportPartner(actor, slug);
  return new Response(atReadersPace(stream), {
    headers: {
      "content-type": ARCHIVE_TYPE,
      "content-disposition": `attachment; filename="${fileName}"`,
      "cache-control": "no-store",
      // Otherwise nginx would take it all at once, and store it on its disk.
      "x-accel-buffering": "no",
    },
  });
}

/** Not `Readable.toWeb`, which in Node 20 reads thousands of chunks ahead, and waits for ever. */
function atReadersPace(stream: Readable): ReadableStream<Uint8Array> {
  const chunks: AsyncIterator<Buffer> = stream[Symbol.asyncIterator]();
  const giveUp = (): void => void stream.destroy(new Error("The download took too long."));
  const pause = setTimeout(giveUp, PAUSE_MS).unref();
  const total = setTimeout(giveUp, TOTAL_MS).unref();
  stream.once("close", () => [pause, total].forEach(clearTimeout));
  stream.once("error", (err) => log().warn({ err }, "A partner's download was broken off."));
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) return controller.close();
      pause.refresh();
      controller.enqueue(value);
    },
    cancel: () => void stream.destroy(),
  });
}
