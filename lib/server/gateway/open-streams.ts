import type { EventEmitter } from "node:events";
import type { IncomingHttpHeaders } from "node:http";
import { identifyVisitor, mustSignIn } from "./identify-visitor";

type Stream = EventEmitter & { destroy(): void };

/** WebSockets and event streams, which would outlast the access that they were opened with. */
export class OpenStreams {
  private readonly streams = new Map<Stream, { headers: IncomingHttpHeaders; partnerId: string }>();
  private timer?: NodeJS.Timeout;

  constructor(private readonly recheckMs: number) {
    this.scheduleCheck();
  }

  /** `headers` are the visitor's own, with their cookies. */
  add(stream: Stream, headers: IncomingHttpHeaders, partnerId: string): void {
    this.streams.set(stream, { headers, partnerId });
    stream.once("close", () => this.streams.delete(stream));
  }

  /** They never end by themselves, so a server that stops cannot wait for them. */
  close(): void {
    clearTimeout(this.timer);
    for (const stream of this.streams.keys()) stream.destroy();
  }

  private scheduleCheck(): void {
    // An outage of the database ends nobody's access.
    const check = (): unknown =>
      this.check()
        .catch(() => undefined)
        .then(() => this.scheduleCheck());
    this.timer = setTimeout(check, this.recheckMs).unref();
  }

  private async check(): Promise<void> {
    for (const [stream, { headers, partnerId }] of [...this.streams]) {
      const visitor = await identifyVisitor(headers);
      if (visitor?.site.partnerId !== partnerId || mustSignIn(visitor)) stream.destroy();
    }
  }
}
