import type { Transaction } from "@/lib/server/infra/database";
import { listen } from "@/lib/server/infra/listen";
import { afterCommit } from "@/lib/server/infra/transaction";
import { siteCache } from "./find-site";

export const SITE_CHANNEL = "site_changed";

/**
 * Call in any transaction that changes what a partner's visitors see. Other servers hear of it on
 * commit; this one does not wait to be told, so that its very next request is fresh.
 */
export async function announceChange(tx: Transaction, partnerId: string): Promise<void> {
  await tx.partner.updateMany({ where: { id: partnerId }, data: { revision: { increment: 1 } } });
  await tx.$executeRaw`SELECT pg_notify(${SITE_CHANNEL}, ${partnerId})`;
  afterCommit(tx, () => siteCache().expire(partnerId));
}

/** Follows other processes' changes. Resolves to a function that stops. */
export function watchSites(): Promise<() => Promise<void>> {
  return listen(SITE_CHANNEL, {
    onMessage: (partnerId) => siteCache().expire(partnerId),
    onConnect: () => siteCache().expire(),
  });
}
