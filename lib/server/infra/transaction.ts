import { db, type Transaction } from "./database";

const callbacks = new WeakMap<Transaction, (() => void)[]>();

/** Runs `work` atomically, then whatever it left for `afterCommit`. */
export async function transaction<T>(
  work: (tx: Transaction) => Promise<T>,
  timeoutMs?: number,
): Promise<T> {
  const pending: (() => void)[] = [];
  const result = await db().$transaction(
    (tx) => {
      callbacks.set(tx, pending);
      return work(tx);
    },
    timeoutMs ? { timeout: timeoutMs } : undefined,
  );
  for (const callback of pending) callback();
  return result;
}

export function afterCommit(tx: Transaction, callback: () => void): void {
  const pending = callbacks.get(tx);
  if (!pending) throw new Error("afterCommit needs a transaction begun by transaction().");
  pending.push(callback);
}
