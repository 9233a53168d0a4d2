import { fieldError } from "@/lib/validation/errors";
import { advisoryLock, db, type Transaction } from "./database";
import { hashToken } from "./secrets";
import { transaction } from "./transaction";

const KEPT_MS = 24 * 3_600_000;

export interface Attempt {
  /** Whose key it is and what it is for. The same key in another scope is unrelated. */
  scope: string;
  key: string;
  /** The validated input, which a repeat must match. */
  input: unknown;
}

/**
 * Does `work` once for a key, and gives repeats its first result, as JSON. The record commits with
 * the work, so a crash cannot leave one without the other, and a refusal leaves the key unused.
 * Concurrent repeats wait for the first.
 */
export function runIdempotent(
  { scope, key, input }: Attempt,
  work: (tx: Transaction) => Promise<unknown>,
): Promise<{ result: unknown; isReplay: boolean }> {
  const id = hashToken(`${scope} ${key}`);
  const fingerprint = hashToken(JSON.stringify(input));
  return transaction(async (tx) => {
    await advisoryLock(tx, `idempotency ${id}`);
    const earlier = await tx.idempotentCall.findUnique({
      where: { id, expiresAt: { gt: new Date() } },
    });
    if (earlier && earlier.fingerprint !== fingerprint) {
      const message = "This Idempotency-Key was already used with another body.";
      throw fieldError("invalid", "Idempotency-Key", message);
    }
    if (earlier) return { result: JSON.parse(earlier.result), isReplay: true };

    const result = JSON.stringify(await work(tx));
    const call = { fingerprint, result, expiresAt: new Date(Date.now() + KEPT_MS) };
    await tx.idempotentCall.upsert({ where: { id }, create: { id, ...call }, update: call });
    return { result: JSON.parse(result), isReplay: false };
  });
}

export async function forgetExpiredCalls(): Promise<void> {
  await db().idempotentCall.deleteMany({ where: { expiresAt: { lt: new Date() } } });
}
