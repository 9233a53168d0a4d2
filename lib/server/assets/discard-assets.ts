import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import type { Transaction } from "@/lib/server/infra/database";
import type { Prisma } from "@/lib/server/infra/generated/client";
import { transaction } from "@/lib/server/infra/transaction";
import { AppError } from "@/lib/validation/errors";
import { assetUses } from "./asset-uses";
import { queueFileRemoval } from "./remove-files";

/** Deletes those of a partner's assets that match `which` and that nothing names. Counts them. */
export function discardUnused(
  actor: Actor,
  partnerId: string,
  which: Prisma.AssetWhereInput,
): Promise<number> {
  return transaction(async (tx) => {
    await waitForSaves(tx);
    const uses = await assetUses(tx, partnerId);
    const candidates = await tx.asset.findMany({ where: { partnerId, AND: which } });
    const unused = candidates.filter(({ name }) => !uses.has(name));
    const names = unused.map(({ name }) => name);
    await tx.asset.deleteMany({ where: { partnerId, name: { in: names } } });
    await queueFileRemoval(tx, partnerId, names);
    for (const { label } of unused) {
      await record(tx, actor, {
        action: "asset.deleted",
        summary: `Deleted the file ${label}`,
        partnerId,
      });
    }
    return unused.length;
  });
}

/**
 * A save reads this table, in `requireAssets`, before it names a file. The lock waits for saves
 * that have read it and holds back the rest, so each is either seen here or told of the deletion.
 * It gives up soon, because a backup reads the table for minutes and saves would queue behind it.
 */
async function waitForSaves(tx: Transaction): Promise<void> {
  await tx.$executeRaw`SET LOCAL lock_timeout = '5s'`;
  await tx.$executeRaw`LOCK TABLE "Asset" IN ACCESS EXCLUSIVE MODE`.catch((cause: unknown) => {
    throw new AppError("unavailable", "The library is busy. Try again shortly.", { cause });
  });
}
