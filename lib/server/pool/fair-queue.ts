interface Limits {
  /** Jobs that run at once. */
  slots: number;
  /** Jobs that may wait, of one owner and of all. */
  waitingEach: number;
  waitingInAll: number;
}

interface Owner {
  running: number;
  waiting: Set<() => void>;
}

/**
 * Hands out slots round-robin between owners. No owner gets every slot, so however much one has
 * queued, another's first job starts at once.
 */
export class FairQueue {
  /** In the order of their turns. An owner with no job is forgotten. */
  private readonly owners = new Map<string, Owner>();
  private running = 0;
  private waiting = 0;

  constructor(private readonly limits: Limits) {}

  /** The function that frees the slot; undefined if the queue is full, or on `signal`. */
  acquire(name: string, signal: AbortSignal): Promise<(() => void) | undefined> {
    const owner = this.owners.get(name) ?? { running: 0, waiting: new Set() };
    if (signal.aborted || this.isFullFor(owner)) return Promise.resolve(undefined);
    this.owners.set(name, owner);

    return new Promise((resolve) => {
      const stopWaiting = (): void => {
        signal.removeEventListener("abort", giveUp);
        owner.waiting.delete(start);
        this.waiting--;
      };
      const giveUp = (): void => {
        stopWaiting();
        this.forgetIfIdle(name, owner);
        resolve(undefined);
      };
      const start = (): void => {
        stopWaiting();
        owner.running++;
        this.running++;
        resolve(() => this.release(name, owner));
      };
      signal.addEventListener("abort", giveUp);
      owner.waiting.add(start);
      this.waiting++;
      this.startNext();
    });
  }

  /** An owner with nothing waiting always gets a place, so others cannot shut it out. */
  private isFullFor({ waiting }: Owner): boolean {
    const { waitingEach, waitingInAll } = this.limits;
    return waiting.size >= (this.waiting < waitingInAll ? waitingEach : 1);
  }

  private release(name: string, owner: Owner): void {
    owner.running--;
    this.running--;
    this.owners.delete(name);
    this.owners.set(name, owner);
    this.forgetIfIdle(name, owner);
    this.startNext();
  }

  private forgetIfIdle(name: string, { running, waiting }: Owner): void {
    if (running + waiting.size === 0) this.owners.delete(name);
  }

  private startNext(): void {
    const { slots } = this.limits;
    if (this.running >= slots) return;
    let next: Owner | undefined;
    for (const owner of this.owners.values()) {
      const mayStart = owner.waiting.size > 0 && owner.running < Math.max(1, slots - 1);
      if (mayStart && owner.running < (next?.running ?? Infinity)) next = owner;
    }
    next?.waiting.values().next().value?.();
  }
}
