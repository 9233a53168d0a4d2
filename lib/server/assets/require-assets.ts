import { advisoryLock, type Transaction } from "@/lib/server/infra/database";
import { fieldError } from "@/lib/validation/errors";

/** Saves that name files and deletions take turns, so each sees what the other did. */
export function lockReferences(tx: Transaction, partnerId: string): Promise<void> {
  return advisoryLock(tx, `references:${partnerId}`);
}

/** Refuses a reference to a file that this partner has not uploaded. */
export async function requireAssets(
  tx: Transaction,
  partnerId: string,
  references: { path: string; name: string }[],
): Promise<void> {
  if (references.length === 0) return;
  await lockReferences(tx, partnerId);
  const found = await tx.asset.findMany({
    where: { partnerId, name: { in: references.map(({ name }) => name) } },
    select: { name: true },
  });
  const missing = references.find(({ name }) => !found.some((asset) => asset.name === name));
  if (missing) {
    throw fieldError(
      "invalid",
      missing.path,
      `${missing.path} names a file that was not uploaded.`,
    );
  }
}
