import { type Change, record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import { advisoryLock, type Transaction } from "@/lib/server/infra/database";
import { transaction } from "@/lib/server/infra/transaction";
import { announceChange } from "@/lib/server/sites/changes";

/**
 * Makes a change, shows it to visitors and logs it. A partner's changes take turns, so that limits
 * and positions hold when two people edit at once.
 */
export function changeContent<T>(
  actor: Actor,
  partnerId: string,
  change: (tx: Transaction) => Promise<Omit<Change, "partnerId"> & { result: T }>,
): Promise<T> {
  return transaction(async (tx) => {
    await advisoryLock(tx, `content ${partnerId}`);
    const { result, ...entry } = await change(tx);
    await announceChange(tx, partnerId);
    await record(tx, actor, { ...entry, partnerId });
    return result;
  });
}
