import { AppError } from "@/lib/validation/errors";
import type { BodyLimits } from "./limits";

function busy(message: string): AppError {
  return new AppError("rate_limited", message, { details: { retryAfter: 5 } });
}

/**
 * Memory for small bodies while they arrive. When it is full the oldest is dropped, not the newest:
 * a real form arrives at once, so those who hold requests open cannot lock anyone out.
 */
export class AnonymousBudget {
  private readonly arriving = new Map<AbortController, number>();
  private total = 0;

  constructor(private readonly limits: BodyLimits) {}

  reserve(reading: AbortController, bytes: number): void {
    this.arriving.set(reading, bytes);
    this.total += bytes;
    for (const oldest of this.arriving.keys()) {
      if (this.total <= this.limits.anonymousTotal) return;
      this.release(oldest);
      oldest.abort(busy("The server is busy, and this request was slow to arrive. Try again."));
    }
  }

  release(reading: AbortController): void {
    this.total -= this.arriving.get(reading) ?? 0;
    this.arriving.delete(reading);
  }
}

interface Reservation {
  share: string;
  bytes: number;
}

/**
 * Memory for known callers' larger bodies, of which each partner may hold a share. The whole of a
 * body is reserved before any is read, so half-read uploads never wait for one another.
 */
export class KnownBudget {
  private readonly held = new Map<string, number>();
  private readonly waiting = new Map<Reservation, () => void>();
  private total = 0;

  constructor(private readonly limits: BodyLimits) {}

  /** Resolves once there is room. Meanwhile the body stays with its sender. */
  async reserve(share: string, bytes: number): Promise<void> {
    const reservation = { share, bytes };
    if (this.fits(reservation)) return this.add(share, bytes);

    const refusal = busy("Too many uploads are under way. Try again in a few seconds.");
    const queued = [...this.waiting.keys()].filter((other) => other.share === share);
    if (queued.length >= this.limits.partnerQueue) throw refusal;
    await new Promise<void>((resolve, reject) => {
      const timer = setTimeout(() => {
        this.waiting.delete(reservation);
        reject(refusal);
      }, this.limits.queueMs);
      this.waiting.set(reservation, () => {
        clearTimeout(timer);
        resolve();
      });
    });
  }

  /** The room goes first to whoever holds least. */
  release(share: string, bytes: number): void {
    this.add(share, -bytes);
    for (;;) {
      const [next] = [...this.waiting.keys()]
        .filter((reservation) => this.fits(reservation))
        .sort((a, b) => this.heldBy(a.share) - this.heldBy(b.share));
      if (!next) return;
      this.add(next.share, next.bytes);
      this.waiting.get(next)?.();
      this.waiting.delete(next);
    }
  }

  private fits({ share, bytes }: Reservation): boolean {
    const { knownTotal, partnerTotal } = this.limits;
    return this.total + bytes <= knownTotal && this.heldBy(share) + bytes <= partnerTotal;
  }

  private heldBy(share: string): number {
    return this.held.get(share) ?? 0;
  }

  private add(share: string, bytes: number): void {
    this.total += bytes;
    const held = this.heldBy(share) + bytes;
    if (held > 0) this.held.set(share, held);
    else this.held.delete(share);
  }
}
