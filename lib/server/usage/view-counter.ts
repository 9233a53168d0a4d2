import { randomUUID } from "node:crypto";
import { withDeadline } from "@/lib/server/infra/deadline";
import { log } from "@/lib/server/infra/log";
import { shared } from "@/lib/server/infra/shared";
import { type PageView, Tally } from "./tally";
import { type Batch, writeViews } from "./write-views";

const WRITE_EVERY_MS = 30_000;
const STOP_MS = 5000;
const BATCH_ROWS = 2000;
const MOST_PAGES = 100_000;

/** Counts page views in memory, and adds them to the database in batches. */
export class ViewCounter {
  /** Views since this process started. Those neither written nor dropped are waiting. */
  readonly totals = { counted: 0, written: 0, dropped: 0 };
  private readonly tally: Tally;
  /** A batch that failed is tried again as it is, so that it can be recognised. */
  private readonly unwritten: Batch[] = [];
  private writing: Promise<void> | undefined;
  private nextWrite: Promise<void> | undefined;

  constructor(mostPages = MOST_PAGES) {
    this.tally = new Tally(mostPages);
  }

  count(view: PageView): void {
    this.totals.counted++;
    if (!this.tally.add(view)) this.totals.dropped++;
  }

  get waiting(): number {
    const { counted, written, dropped } = this.totals;
    return counted - written - dropped;
  }

  /** Writes all that has been counted so far. It never rejects: what fails waits for the next. */
  flush(): Promise<void> {
    if (this.writing) {
      return (this.nextWrite ??= this.writing.then(() => {
        this.nextWrite = undefined;
        return this.flush();
      }));
    }
    return (this.writing = this.write()
      .catch((err: unknown) => {
        const { waiting, totals } = this;
        log().warn({ err, waiting, dropped: totals.dropped }, "Page views could not be written.");
      })
      .finally(() => (this.writing = undefined)));
  }

  /** Flushes on a timer. Returns a function that stops, after a last try. */
  start(everyMs = WRITE_EVERY_MS): () => Promise<void> {
    const timer = setInterval(() => void this.flush(), everyMs);
    return async () => {
      clearInterval(timer);
      await withDeadline(this.flush(), STOP_MS, () => undefined);
      if (this.waiting > 0) log().warn({ views: this.waiting }, "Page views were left unwritten.");
    };
  }

  private async write(): Promise<void> {
    // Until these are in, newer views stay in the tally, where they add up and take no more room.
    await this.writeBatches();
    const rows = this.tally.drain();
    for (let start = 0; start < rows.length; start += BATCH_ROWS) {
      this.unwritten.push({ id: randomUUID(), counts: rows.slice(start, start + BATCH_ROWS) });
    }
    await this.writeBatches();
  }

  private async writeBatches(): Promise<void> {
    for (const batch of [...this.unwritten]) {
      await writeViews(batch);
      this.unwritten.shift();
      for (const { views } of batch.counts) this.totals.written += views;
    }
  }
}

export function viewCounter(): ViewCounter {
  return shared("viewCounter", () => new ViewCounter());
}
