import { noSuchPartner } from "@/lib/server/auth/access";
import type { Transaction } from "@/lib/server/infra/database";
import type { Partner } from "@/lib/server/infra/generated/client";

/** The partner's latest row. Until the transaction ends, nothing can be added to the partner. */
export async function lockPartner(tx: Transaction, id: string): Promise<Partner> {
  const [partner = noSuchPartner()] = await tx.$queryRaw<Partner[]>`
    SELECT * FROM "Partner" WHERE id = ${id}::uuid FOR UPDATE`;
  return partner;
}
