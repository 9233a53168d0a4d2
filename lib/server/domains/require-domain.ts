import { domainName } from "@/lib/schemas/domains";
import { advisoryLock, type Transaction } from "@/lib/server/infra/database";
import type { Domain } from "@/lib/server/infra/generated/client";
import { transaction } from "@/lib/server/infra/transaction";
import { AppError } from "@/lib/validation/errors";

/** A partner's claim, by its name in any form that `domainName` reads. */
export async function requireDomain(
  tx: Transaction,
  partnerId: string,
  name: string,
): Promise<Domain> {
  const hostname = domainName.safeParse(name).data ?? "";
  const where = { partnerId_hostname: { partnerId, hostname } };
  return (await tx.domain.findUnique({ where })) ?? noSuchDomain();
}

export function noSuchDomain(): never {
  throw new AppError("not_found", "There is no such domain.");
}

/** All changes to domains take turns: they are brief, and a takeover spans two partners. */
export function domainTransaction<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
  return transaction(async (tx) => {
    await advisoryLock(tx, "domains");
    return work(tx);
  });
}
